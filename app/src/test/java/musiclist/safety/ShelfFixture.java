package musiclist.safety;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import musiclist.base.files.Digests;
import musiclist.base.report.Monitor;
import musiclist.catalog.Catalog;
import musiclist.catalog.Snapshot;
import musiclist.catalog.store.BackupFile;
import musiclist.testing.Json;
import musiclist.testing.LibraryFixture;
import musiclist.testing.Slashes;

/** Builds disks as folders beside the default root, and moves them about. */
abstract class ShelfFixture extends LibraryFixture {
    private int albumsMade;

    final Path at(String name) {
        return ml.folder().resolve(name);
    }

    /** Writes albums of one track, each of a size of its own. */
    final void disk(String root, String... places) {
        for (String place : places) {
            albumsMade++;
            flac("../" + root + "/" + place + "/1.flac", albumsMade, "COMMENT=" + "x".repeat(albumsMade));
        }
    }

    static String[] numbered(String artist, int count) {
        return IntStream.range(0, count)
                .mapToObj(number -> artist + "/" + (100 + number))
                .toArray(String[]::new);
    }

    final void move(String from, String to) {
        try {
            Files.createDirectories(at(to).getParent());
            Files.move(at(from), at(to));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    final void copy(String from, String to) throws IOException {
        copy(at(from), at(to));
    }

    static void copy(Path from, Path to) throws IOException {
        Files.createDirectories(to.getParent());
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.toList()) {
                Files.copy(file, to.resolve(from.relativize(file)), StandardCopyOption.COPY_ATTRIBUTES);
            }
        }
    }

    /** Returns every file below a folder, with its bytes as text. */
    static Map<String, String> contents(Path folder) throws IOException {
        Map<String, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                contents.put(Slashes.forward(folder.relativize(file)), Files.readString(file, ISO_8859_1));
            }
        }
        return contents;
    }

    final List<String> roots() {
        return Json.rows(ml.json("roots"), "name", "online", "albums");
    }

    final List<String> keys(String... query) {
        return Json.rows(
                ml.json(Stream.concat(Stream.of("find"), Stream.of(query)).toArray(String[]::new)), "key");
    }

    static String changes(JsonNode scan) {
        return Json.row(scan, "added", "changed", "removed");
    }

    /** Reads the catalog, and has every one of its files checked by writing a backup of it. */
    final Snapshot checkedCatalog() {
        Snapshot catalog = new Catalog(ml.home(), Clock.systemUTC(), Monitor.SILENT::warn).read();
        catalog.writeTo(new BackupFile(at("checked.zip")));
        return catalog;
    }

    /** Returns every file with its digest and time, and every folder. */
    static Map<String, String> tree(Path top) throws IOException {
        Map<String, String> tree = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(top)) {
            for (Path path : paths.toList()) {
                tree.put(
                        Slashes.forward(top.relativize(path)),
                        Files.isSymbolicLink(path)
                                ? "link to " + Files.readSymbolicLink(path)
                                : Files.isDirectory(path)
                                        ? "folder"
                                        : Digests.of(path) + " "
                                                + Files.getLastModifiedTime(path)
                                                                .toMillis()
                                                        / 2000);
            }
        }
        return tree;
    }
}
