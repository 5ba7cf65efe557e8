package musiclist.torrent;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import musiclist.api.AlbumFile;

/**
 * The names of files as bytes, since neither a torrent nor a disk promises an encoding. A byte string is a String with
 * one char for each byte, which sorts and compares as the bytes do.
 */
final class ByteNames {
    /** The code pages that are tried for a name that is not UTF-8. */
    private static final List<Charset> OLD_ENCODINGS = Stream.of(
                    "windows-1252",
                    "windows-1250",
                    "windows-1251",
                    "windows-1253",
                    "windows-1254",
                    "IBM850",
                    "IBM866",
                    "KOI8-R",
                    "x-MacRoman",
                    "windows-31j",
                    "EUC-JP",
                    "GBK",
                    "Big5",
                    "x-windows-949")
            .filter(Charset::isSupported)
            .map(Charset::forName)
            .toList();

    private ByteNames() {}

    static byte[] bytes(String byteString) {
        return byteString.getBytes(ISO_8859_1);
    }

    /** Returns the byte string of a text in UTF-8. */
    static String encoded(String text) {
        return new String(text.getBytes(UTF_8), ISO_8859_1);
    }

    /** Returns the byte string of a file's path below its album. */
    static String of(AlbumFile file) {
        return lastParts(file.path(), parts(file.key()).size());
    }

    /** Returns the byte string of a file's or folder's own name. */
    static String of(Path path) {
        // The top of a drive has no name but its letter.
        return path.getFileName() == null ? lastParts(path, 1).replace(":", "") : lastParts(path, 1);
    }

    /** A path's text has lost the bytes that are not UTF-8, and its URI has them all. */
    private static String lastParts(Path path, int count) {
        List<String> parts =
                parts(URLDecoder.decode(path.toUri().toASCIIString().replace("+", "%2B"), ISO_8859_1));
        return String.join("/", parts.subList(Math.max(1, parts.size() - count), parts.size()));
    }

    /** Returns the path of a byte string below a folder, unless this system allows no such name. */
    static Optional<Path> resolve(Path folder, String byteString) {
        String below =
                URLEncoder.encode(byteString, ISO_8859_1).replace("+", "%20").replace("%2F", "/");
        String above = folder.toUri().toString();
        try {
            return Optional.of(Path.of(URI.create(above + (above.endsWith("/") ? "" : "/") + below)));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    /** Splits a path at its slashes, and leaves out the parts that lead nowhere. */
    static List<String> parts(String path) {
        return Stream.of(path.split("/", -1))
                .filter(part -> !part.isEmpty() && !part.equals("."))
                .toList();
    }

    static boolean isUtf8(String byteString) {
        return decoded(byteString, UTF_8).isPresent();
    }

    /** Returns the texts that a name may stand for, the likeliest first, in lower case and with composed accents. */
    static List<String> readings(String byteString, Charset declared) {
        Stream<Charset> charsets = Stream.of(declared, UTF_8);
        return (isUtf8(byteString) ? charsets : Stream.concat(charsets, OLD_ENCODINGS.stream()))
                .flatMap(charset -> decoded(byteString, charset).stream())
                .map(text -> Normalizer.normalize(text, Normalizer.Form.NFC).toLowerCase(Locale.ROOT))
                .distinct()
                .toList();
    }

    /** Returns a name as text for the user. */
    static String shown(String byteString, Charset declared) {
        return decoded(byteString, UTF_8)
                .orElseGet(() -> new String(bytes(byteString), declared))
                .replaceAll("\\p{Cc}", "\uFFFD");
    }

    private static Optional<String> decoded(String byteString, Charset charset) {
        try {
            return Optional.of(charset.newDecoder()
                    .decode(ByteBuffer.wrap(bytes(byteString)))
                    .toString());
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }
}
