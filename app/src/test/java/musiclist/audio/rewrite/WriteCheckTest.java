package musiclist.audio.rewrite;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import musiclist.api.Tag;
import musiclist.audio.AudioReader;
import musiclist.audio.block.FileRefusedException;
import musiclist.base.files.AtomicFile;
import musiclist.work.tagging.TaggingFixture;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WriteCheckTest extends TaggingFixture {
    private final AudioReader reader = new AudioReader(List::of);

    /** Stands in for a faulty writer. */
    @ParameterizedTest
    @CsvSource({
        "KEPT=yes, KEPT=yet, lose KEPT",
        "TITLE=New, TITLE=Now, lose TITLE",
        "Lavf, Lava, alter the vendor string",
        "(?s).\\z, ?, alter the audio"
    })
    void aCopyThatDiffersElsewhereIsRefused(String right, String wrong, String loss) throws IOException {
        Path original = encode("1.flac", "-metadata KEPT=yes -fflags +bitexact");
        Files.writeString(original, bytes(original).replace("ffmpeg", "Lavf00"), ISO_8859_1);
        Path copy = ml.path("copy");
        try (TaggedFile old = open(original)) {
            EditableTags wanted = old.tags().map(block -> block.with("TITLE", List.of(new Tag("TITLE", "New", false))));
            AtomicFile.write(copy, old.with(wanted));
            check(old, wanted, copy);
            Files.writeString(copy, bytes(copy).replaceFirst(right, wrong), ISO_8859_1);
            assertThatThrownBy(() -> check(old, wanted, copy))
                    .isInstanceOf(FileRefusedException.class)
                    .hasMessage("the change would " + loss);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"flac", "mp3", "ogg", "m4a", "wav", "aiff", "wma"})
    void aDamagedFileIsWrittenOrRefusedAndUndoRestoresIt(String format) {
        byte[] sound = bytes(encode("0." + format, "-t 0.1 -metadata title=Old -metadata comment=Kept"))
                .getBytes(ISO_8859_1);
        Random random = new Random(format.hashCode());
        Map<Path, String> files = new HashMap<>();
        for (int number = 1; number <= 60; number++) {
            byte[] damaged = Arrays.copyOf(sound, number % 10 == 0 ? 1 + random.nextInt(sound.length) : sound.length);
            for (int count = 0; count < 2; count++) {
                int offset = random.nextInt(Math.min(damaged.length, 500));
                damaged[format.equals("m4a") ? damaged.length - 1 - offset : offset] = (byte) random.nextInt();
            }
            Path file = ml.write("A/x/" + number + "." + format, damaged);
            files.put(file, bytes(file));
        }
        rescan();
        JsonNode report = ml.cd(ml.path("A/x"))
                .start(InputStream.nullInputStream(), "tag", "TITLE=Neü", "--yes", "--skip-refused", "--json")
                .json();
        assertThat(report).hasSize(61);
        for (JsonNode row : report) {
            Path file = Path.of(row.path("path").asText());
            assertThat(row.path("written").asBoolean())
                    .as(row.toString())
                    .isEqualTo(!bytes(file).equals(files.get(file)));
        }
        ml.run("undo");
        files.forEach((file, before) -> assertThat(bytes(file).equals(before)).isTrue());
    }

    private void check(TaggedFile old, EditableTags wanted, Path copy) throws IOException {
        try (TaggedFile written = open(copy)) {
            WriteCheck.require(old, wanted, written);
        }
    }

    private TaggedFile open(Path file) throws IOException {
        return TaggedFile.open(file, reader.examine(file));
    }
}
