package musiclist.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import musiclist.api.AudioContent;
import musiclist.api.AudioSource;
import musiclist.api.HostParsers;
import musiclist.api.StreamInfo;
import musiclist.api.TagReader;
import musiclist.testing.AudioFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AudioReaderTest extends ReadingFixture {
    private static final StreamInfo STREAM = new StreamInfo("TOY", 1, 8000, 8000, 1, 8, true, 8000, null);

    private interface Body {
        AudioContent read(AudioSource source, HostParsers parsers) throws IOException;
    }

    private record Toy(String name, String magic, Body body) implements TagReader {
        @Override
        public Set<String> extensions() {
            return Set.of("toy");
        }

        @Override
        public boolean recognizes(AudioSource source, HostParsers parsers) throws IOException {
            return source.matches(source.start(), magic);
        }

        @Override
        public AudioContent read(AudioSource source, HostParsers parsers) throws IOException {
            return body.read(source, parsers);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "x", "<html>Not found</html>"})
    void reportsContentThatIsNoAudio(String content) throws IOException {
        ReadResult reading = readBytes(content);
        assertThat(reading.unrecognized()).isTrue();
        assertThat(reading.problem()).isNotBlank();
    }

    @Test
    void takesNeitherNoiseNorQuietSamplesForMp3() throws IOException {
        byte[] noise = new byte[1 << 20];
        new Random(1).nextBytes(noise);
        assertThat(readBytes(noise).unrecognized()).isTrue();
        assertThat(readBytes("ÿÿ\0\0".repeat(9000)).unrecognized()).isTrue();
    }

    @Test
    void throwsOnlyWhenTheFileCannotBeRead() {
        assertThatThrownBy(() -> new AudioReader(List::of).read(folder.resolve("gone"), 9))
                .isInstanceOf(NoSuchFileException.class);
    }

    @Test
    void loadsNoPluginsForBuiltInFormats() throws IOException {
        AudioReader reader = new AudioReader(() -> {
            throw new AssertionError("asked for plugins");
        });
        Path file = AudioFiles.mp3(folder.resolve("a.mp3"), 1);
        assertThat(reader.read(file, Files.size(file)).problem()).isNull();
    }

    @Test
    void addsTheOuterTagsToWhatAPluginFinds() throws IOException {
        Toy toy = new Toy("Toy", "TOY!", (source, parsers) -> new AudioContent(STREAM, List.of(parsers.ape()), true));
        byte[] id3 = Bytes.id3(3, 0, Bytes.frame("TIT2", 0, "\0Second"), Bytes.frame("TPE1", 0, "\0Band"));
        ReadResult reading =
                read(file(id3, "TOY!", Bytes.ape("Title", "First"), Bytes.id3v1("Third", "Album", 0, 255)), toy);
        assertThat(tags(reading))
                .isEqualTo(Map.of("TITLE", "First", "ARTIST", "Band", "ALBUM", "Album", "DATE", "1999"));
        assertThat(reading.stream()).isEqualTo(STREAM);
        assertThat(reading.cover()).isTrue();
    }

    @Test
    void lendsOggAndVorbisCommentParsers() throws IOException {
        Toy opus = new Toy(
                "Opus",
                "OggS",
                (source, parsers) -> new AudioContent(
                        STREAM,
                        List.of(parsers.vorbisComment(parsers.ogg("OpusHead").packet(1), 8)),
                        false));
        assertThat(tags(read(encode("a.opus", ""), opus))).containsEntry("TITLE", "Süd");
    }

    @Test
    void namesAPluginThatThrows() throws IOException {
        ReadResult reading = read(file("TOY!"), new Toy("Brittle", "TOY!", (source, parsers) -> {
            throw new NoClassDefFoundError("Missing");
        }));
        assertThat(reading.problem()).contains("Brittle", "Missing");
        assertThat(reading.unrecognized()).isFalse();
    }

    @Test
    void goesOnToTheNextPluginWhenOneCannotEvenLook() throws IOException {
        Toy broken = new Toy("Broken", null, null);
        Toy toy = new Toy("Toy", "TOY!", (source, parsers) -> new AudioContent(STREAM, List.of(), false));
        assertThat(read(file("TOY!"), broken, toy).problem()).isNull();
        assertThat(read(file("TOY!"), broken).problem()).contains("Broken");
    }

    @Test
    void turnsAReadPastTheEndIntoAProblemAndKeepsTheTags() throws IOException {
        ReadResult reading = read(file("TOY!", Bytes.ape("Title", "T")), new Toy("Toy", "TOY!", (source, parsers) -> {
            source.read(0, Integer.MAX_VALUE);
            return null;
        }));
        assertThat(reading.problem()).contains("cut short");
        assertThat(tags(reading)).containsEntry("TITLE", "T");
    }
}
