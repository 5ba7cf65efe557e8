package musiclist.work.play;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import musiclist.base.report.Failure;
import musiclist.base.text.FileNames;

/** Writes playlists. Each gets a new name, since a player may still be reading an earlier one. */
public final class PlaylistFiles {
    private static final int EARLIER_ONES_KEPT = 4;
    private static final String START = "ml-";
    private static final String END = ".m3u8";

    private PlaylistFiles() {}

    public static void print(List<PlaylistEntry> entries, OutputStream out) throws IOException {
        out.write("#EXTM3U\n".getBytes(UTF_8));
        for (PlaylistEntry entry : entries) {
            out.write(entry.lines().getBytes(UTF_8));
        }
    }

    /** Writes a playlist into a folder of ml's own, and removes the old ones there. */
    public static Path save(List<PlaylistEntry> entries, Path folder) {
        try {
            Files.createDirectories(folder);
            removeOld(folder);
            Path file = Files.createTempFile(folder, START, END);
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
                print(entries, out);
            }
            return file;
        } catch (IOException e) {
            throw Failure.of("write a playlist into " + FileNames.display(folder), e);
        }
    }

    private static void removeOld(Path folder) {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, START + "[0-9]*" + END)) {
            Map<Path, FileTime> times = new HashMap<>();
            for (Path file : files) {
                times.put(file, Files.getLastModifiedTime(file));
            }
            List<Path> oldestFirst = times.entrySet().stream()
                    .sorted(Map.Entry.comparingByValue())
                    .map(Map.Entry::getKey)
                    .toList();
            for (int at = 0; at < oldestFirst.size() - EARLIER_ONES_KEPT; at++) {
                Files.deleteIfExists(oldestFirst.get(at));
            }
        } catch (IOException e) {
            // Another ml is clearing them too, or a player on Windows has one open. The next playlist clears the rest.
        }
    }
}
