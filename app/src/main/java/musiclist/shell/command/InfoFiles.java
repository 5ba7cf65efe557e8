package musiclist.shell.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import musiclist.catalog.Disk;
import musiclist.catalog.Listing;
import musiclist.library.Library;
import musiclist.report.Failure;
import musiclist.shell.Call;
import musiclist.shell.output.Style;
import musiclist.text.FileNames;
import musiclist.text.TextDecoder;
import musiclist.text.TextFiles;

/** An album's info files, read from its disk when they are asked for. */
final class InfoFiles {
    private InfoFiles() {}

    static void print(Call call, Listing album, Library library) {
        read(call, album, library).forEach((key, text) -> {
            call.out().line("");
            call.out().line(Style.BOLD, key);
            text.lines().forEach(call.out()::line);
        });
    }

    /** Returns each file's text by its key, and says why where there is none. */
    static Map<String, String> read(Call call, Listing album, Library library) {
        List<String> keys = library.catalog().layers(album).sideFiles().stream()
                .filter(key -> Set.of("txt", "nfo").contains(FileNames.extension(key)))
                .toList();
        Disk disk = library.disk(album);
        Map<String, String> texts = new LinkedHashMap<>();
        if (keys.isEmpty()) {
            call.monitor().note(album.key() + " has no info file.");
        } else if (!library.online(disk)) {
            call.monitor()
                    .note("The info file of " + album.key() + " is on the disk \"" + disk.name()
                            + "\", which is offline.");
        } else {
            for (String key : keys) {
                try {
                    byte[] bytes = TextFiles.read(within(disk, library.folder(album), key));
                    texts.put(
                            key,
                            TextDecoder.decode(bytes, disk.rules().charset()).text());
                } catch (IOException e) {
                    call.monitor().warn("cannot read " + library.path(album) + "/" + key + ": " + Failure.reason(e));
                }
            }
        }
        return texts;
    }

    /** An album from a stranger may hold a link to any file of the user's. */
    private static Path within(Disk disk, Path folder, String key) throws IOException {
        Path real = FileNames.resolve(folder, key).toRealPath();
        if (!real.startsWith(disk.root()) && !real.startsWith(folder.toRealPath())) {
            throw new IOException("it is a link that leads outside the root");
        }
        return real;
    }
}
