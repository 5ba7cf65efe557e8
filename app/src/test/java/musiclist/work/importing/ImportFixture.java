package musiclist.work.importing;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import musiclist.testing.FileMd5;
import musiclist.testing.LibraryFixture;
import musiclist.testing.Slashes;
import org.junit.jupiter.api.BeforeEach;

/** A library with one soundboard of Glass Ferry, and a folder of downloads beside it. */
abstract class ImportFixture extends LibraryFixture {
    static final String SHOW = "gf1977-05-08.aud.flac16";
    static final String ARTIST = "Glass Ferry [NL]";
    static final String MINE = ARTIST + "/1977-05-08, Old Mill [SBD]";

    @BeforeEach
    void scanOneShow() {
        flac(MINE + "/01 Slack Water.flac", 2);
        scan();
    }

    /** Writes a show with an info text and a checksum file, and a track of each length. */
    Path download(String name, double... seconds) throws IOException {
        StringBuilder sums = new StringBuilder();
        for (int at = 0; at < seconds.length; at++) {
            Path file = flac("../Downloads/" + name + "/d1t0" + (at + 1) + ".flac", seconds[at]);
            sums.append(FileMd5.of(file))
                    .append(" *")
                    .append(file.getFileName())
                    .append("\n");
        }
        ml.write("../Downloads/" + name + "/info.txt", "Glass Ferry\nOld Mill\nDelft, Netherlands\n1977-05-08\n");
        return ml.write("../Downloads/" + name + "/show.md5", sums.toString()).getParent();
    }

    Path downloads() {
        return ml.folder().resolve("Downloads");
    }

    /** Returns the md5 of each file below a folder. */
    static Map<String, String> tree(Path folder) throws IOException {
        Map<String, String> tree = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                tree.put(Slashes.forward(folder.relativize(file)), FileMd5.of(file));
            }
        }
        return tree;
    }

    /** Packs what lies in a folder into an archive in another. */
    Path zip(Path folder, String name) throws IOException {
        Set<String> keys = tree(folder).keySet();
        Path archive = ml.path("../" + name);
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive))) {
            for (String key : keys) {
                zip.putNextEntry(new ZipEntry(key));
                Files.copy(folder.resolve(key), zip);
            }
        }
        return archive;
    }

    /** Imports into the root without asking, and returns the rows of the JSON. */
    JsonNode importing(int status, String... arguments) {
        return ml.run(
                        status,
                        Stream.of(List.of("import"), List.of(arguments), List.of("--to", "music", "--yes", "--json"))
                                .flatMap(List::stream)
                                .toArray(String[]::new))
                .json();
    }

    /** Returns "name: status" for each row. */
    static List<String> statuses(JsonNode rows) {
        List<String> statuses = new ArrayList<>();
        rows.forEach(row -> statuses.add(Path.of(row.get("from").asText()).getFileName() + ": "
                + row.get("status").asText()));
        return statuses;
    }

    Path filed(String name) {
        return ml.root().resolve(ARTIST).resolve(name);
    }
}
