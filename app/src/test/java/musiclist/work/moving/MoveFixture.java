package musiclist.work.moving;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import musiclist.base.text.FileNames;
import musiclist.testing.FileMd5;
import musiclist.testing.Json;
import musiclist.testing.LibraryFixture;
import musiclist.testing.Ml;

/** A library on two disks, of which "Shelf" starts with one album of another artist. */
abstract class MoveFixture extends LibraryFixture {
    static final String SHOW = "Glass Ferry [NL]/1977-05-08, Old Mill [AUD]";

    final Path shelf() {
        return ml.folder().resolve("shelf");
    }

    /** Scans both disks, after adding these tracks to the shelf. */
    final void scanBoth(String... shelved) {
        for (String name : shelved.length == 0 ? new String[] {"Night Trams/1981, Depot/01 Terminus.flac"} : shelved) {
            flac("../shelf/" + name, 7);
        }
        scan();
        ml.run("scan", "shelf", "--name", "Shelf");
    }

    /** Moves all albums of the first disk. */
    final Ml.Result move(int status, String... options) {
        return ml.run(
                status,
                Stream.concat(Stream.of("move", "--yes", "--where", "root:music"), Stream.of(options))
                        .toArray(String[]::new));
    }

    final Ml.Result rename(int status) {
        return move(status, "--name", "{number} {title}");
    }

    /** Returns the MD5 of each file below a folder, by its path. */
    static Map<String, String> tree(Path folder) throws IOException {
        Map<String, String> files = new TreeMap<>();
        try (Stream<Path> all = Files.walk(folder)) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                files.put(FileNames.below(folder, file), FileMd5.of(file));
            }
        }
        return files;
    }

    final Set<String> filesOf(String folder) throws IOException {
        return tree(ml.path(folder)).keySet();
    }

    final List<String> verdicts(int status) {
        return Json.rows(ml.run(status, "verify", "--json").json(), "status");
    }
}
