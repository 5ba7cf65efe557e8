package musiclist.scan.walk;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import musiclist.audio.AudioReader;
import musiclist.base.text.FileNames;

/** Looks a short way into a skipped folder, which may be as large as a browser's cache, to see if it holds audio. */
final class AudioProbe {
    private static final int DEEPEST = 3;
    private static final int MOST_ENTRIES = 200;

    private int entriesLeft = MOST_ENTRIES;

    private AudioProbe() {}

    static boolean findsAudio(Path folder) {
        boolean trash = FileNames.nameOf(folder).toLowerCase(Locale.ROOT).startsWith(".trash");
        return !trash && new AudioProbe().look(folder, 1);
    }

    private boolean look(Path folder, int depth) {
        List<Path> others = new ArrayList<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            for (Iterator<Path> entry = entries.iterator(); entriesLeft > 0 && entry.hasNext(); entriesLeft--) {
                Path path = entry.next();
                String name = FileNames.nameOf(path);
                if (!Skips.litter(name) && AudioReader.isAudioExtension(FileNames.extension(name))) {
                    return true;
                }
                others.add(path);
            }
        } catch (IOException | DirectoryIteratorException e) {
            return false;
        }
        return depth < DEEPEST
                && others.stream()
                        .anyMatch(path -> Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS) && look(path, depth + 1));
    }
}
