package musiclist.folder.outside;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import musiclist.testing.LibraryFixture;
import musiclist.testing.Slashes;

/** A library with one show, and a Downloads folder beside it. */
abstract class OutsideFixture extends LibraryFixture {
    static final String MINE = "Glass Ferry [NL]/1977-05-08, Old Mill [SBD]";
    static final String SHOW = "Downloads/gf1977-05-08.aud.flac16";

    final void scanOneShow() {
        flac(MINE + "/gf77-05-08d1t01.flac", 2);
        scan();
    }

    /** Writes a track by its path from the current folder. Tracks of one length have the same audio. */
    final Path download(String name, double seconds, String... tags) {
        return flac("../" + name, seconds, tags);
    }

    /** Moves a folder's files into a zip of this name. */
    final Path zip(String name, String folder, String prefix) throws IOException {
        Path source = ml.folder().resolve(folder);
        Path archive = ml.path("../" + name);
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive));
                Stream<Path> files = Files.walk(source)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                zip.putNextEntry(new ZipEntry(prefix + Slashes.forward(source.relativize(file))));
                Files.copy(file, zip);
                Files.delete(file);
            }
        }
        return archive;
    }

    static String md5Line(Path file, String name) throws Exception {
        return HexFormat.of().formatHex(MessageDigest.getInstance("MD5").digest(Files.readAllBytes(file))) + " *" + name
                + "\r\n";
    }

    static void cutShort(Path file) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        Files.write(file, Arrays.copyOf(bytes, bytes.length - 9));
    }
}
