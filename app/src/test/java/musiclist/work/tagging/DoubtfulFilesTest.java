package musiclist.work.tagging;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A file whose header and content disagree is left alone. */
class DoubtfulFilesTest extends TaggingFixture {
    @ParameterizedTest
    @CsvSource({
        "wav, data, 4, 0",
        "wav, data, 4, 9600",
        "wav, data, 4, -1",
        "wav, RIFF, 4, 0",
        "wav, RIFF, 4, -1",
        "aiff, SSND, 4, 0",
        "aiff, SSND, 4, 9608",
        "aiff, SSND, 4, -1",
        "m4a, mdat, -4, 0",
        "m4a, mdat, -4, 1000",
        "m4a, mdat, -4, -1"
    })
    void aStaleSizeIsRefused(String extension, String id, int offset, int size) throws IOException {
        Path file = encode("1." + extension, extension.equals("m4a") ? "-movflags +faststart" : "");
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file))
                .order(extension.equals("wav") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        Files.write(file, bytes.putInt(bytes(file).indexOf(id) + offset, size).array());

        assertRefused(file, "loses power|cut short");
    }

    @ParameterizedTest
    @ValueSource(strings = {"wav", "aiff", "m4a", "flac", "ogg", "opus", "wma"})
    void aFileThatIsCutShortIsRefused(String extension) throws IOException {
        Path file = encode("1." + extension, extension.equals("m4a") ? "-movflags +faststart" : "");
        byte[] whole = Files.readAllBytes(file);
        Files.write(file, Arrays.copyOf(whole, whole.length * 2 / 3));

        assertRefused(file, "cut short");
    }

    @ParameterizedTest
    @ValueSource(strings = {"wav", "aiff", "m4a", "wma"})
    void silenceBehindTheStatedEndIsAudioButALittlePaddingIsNot(String extension) throws IOException {
        Path file = encode("1." + extension, "");
        Files.write(file, new byte[500], StandardOpenOption.APPEND);
        rescan();
        change("tag", "TITLE=First");

        Files.write(file, new byte[50_000], StandardOpenOption.APPEND);
        assertRefused(file, "may be audio");
    }

    @Test
    void dsdBehindTheStatedEndIsRefused() throws IOException {
        Path file = dsf();
        Files.write(file, "U".repeat(4096).getBytes(UTF_8), StandardOpenOption.APPEND);

        assertRefused(file, "may be audio");
    }

    private void assertRefused(Path file, String reason) {
        String before = bytes(file);
        rescan();

        assertThat(attempt(1, "tag", "TITLE=New", "--yes").err()).containsPattern(reason);
        assertThat(attempt(1, "cover", "--embed", image("front.png", 8).toString(), "--yes")
                        .err())
                .containsPattern(reason);
        assertThat(bytes(file).equals(before)).isTrue();
    }

    @Test
    void aFlacFileThatLacksOnlyItsLastByteIsRefused() throws IOException {
        Path file = encode("1.flac", "");
        byte[] whole = Files.readAllBytes(file);
        Files.write(file, Arrays.copyOf(whole, whole.length - 1));

        assertRefused(file, "cut short");
    }

    @Test
    void aWholeFlacFileWithWronglyNumberedFramesIsTagged() throws IOException {
        Path file = encode("1.flac", "");
        String once = bytes(file);
        String frames = once.substring(once.indexOf("\377\370", 42));
        Files.writeString(file, frames, ISO_8859_1, StandardOpenOption.APPEND);
        byte[] md5 = HexFormat.of()
                .parseHex(run("ffmpeg", "-v", "error", "-i", file, "-c:a", "pcm_s24le", "-f", "md5", "-")
                        .substring(4, 36));
        ByteBuffer twice = ByteBuffer.wrap(Files.readAllBytes(file));
        Files.write(file, twice.putInt(22, 2 * twice.getInt(22)).put(26, md5).array());
        rescan();

        change("tag", "TITLE=New");

        assertThat(listed(file)).contains("TITLE=New");
    }
}
