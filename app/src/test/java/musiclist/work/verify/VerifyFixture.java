package musiclist.work.verify;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import musiclist.testing.Json;
import musiclist.testing.LibraryFixture;
import musiclist.testing.Programs;
import musiclist.testing.Slashes;

/** Makes and damages files in the album Tern/Pier, and asks what verify says of them. */
abstract class VerifyFixture extends LibraryFixture {
    static final String ALBUM = "Tern/Pier/";
    static final String WRONG = "1".repeat(32);
    private static final int MD5_AT = 26;

    Path album() {
        return ml.path(ALBUM + "any").getParent();
    }

    Path track(String key, double seconds, String... tags) {
        return flac(ALBUM + key, seconds, tags);
    }

    /** Encodes a second of noise with ffmpeg. */
    Path noise(String key, int seed, String... options) {
        Stream<String> input =
                Stream.of("-v", "error", "-f", "lavfi", "-i", "anoisesrc=d=1:r=44100:seed=" + seed, "-ac", "2");
        Path file = ml.path(ALBUM + key);
        Programs.run(
                album(),
                "ffmpeg",
                Stream.concat(Stream.concat(input, Stream.of(options)), Stream.of(file))
                        .toArray());
        return file;
    }

    /** Returns the status of each file by its key, after a run that ends with this status. */
    Map<String, String> verify(int status) {
        return verify(status, "status");
    }

    Map<String, String> verify(int status, String field) {
        Map<String, String> found = new LinkedHashMap<>();
        for (JsonNode row : ml.run(status, "verify", "--json").json()) {
            found.put(
                    Slashes.without(ml.root(), row.get("path").asText()).replace(ALBUM, ""),
                    row.get(field).asText());
        }
        return found;
    }

    List<String> titles(String query) {
        return Json.rows(ml.json("find", query), "title");
    }

    static String ffp(Path flac) throws IOException {
        return HexFormat.of().formatHex(Files.readAllBytes(flac), MD5_AT, MD5_AT + 16);
    }

    static Path withoutMd5(Path flac) throws IOException {
        byte[] bytes = Files.readAllBytes(flac);
        Arrays.fill(bytes, MD5_AT, MD5_AT + 16, (byte) 0);
        return Files.write(flac, bytes);
    }

    static Path flip(Path file, int fromEnd) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        bytes[bytes.length - fromEnd] ^= 4;
        return Files.write(file, bytes);
    }

    static Path cut(Path file, int count) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        return Files.write(file, Arrays.copyOf(bytes, bytes.length - count));
    }
}
