package musiclist.audio;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import musiclist.api.StreamInfo;
import musiclist.api.TagReader;
import musiclist.base.report.Monitor;
import musiclist.plugin.Plugins;
import musiclist.testing.Programs;

/** Reads with the packaged jar of the formats plugin. */
abstract class FormatsFixture extends ReadingFixture {
    private static final Path BUNDLED = Path.of(System.getProperty("ml.dist"), "plugins");
    static final List<TagReader> READERS = new Plugins(BUNDLED, BUNDLED.resolve("none"), Monitor.SILENT).readers();

    ReadResult readAny(Object... parts) throws IOException {
        return read(file(parts), READERS.toArray(TagReader[]::new));
    }

    /** Returns the stream of a file that has no problem. */
    StreamInfo sound(Object... parts) throws IOException {
        ReadResult reading = readAny(parts);
        assertThat(reading.problem()).isNull();
        return reading.stream();
    }

    byte[] ffmpeg(String name, String options) throws IOException {
        return Files.readAllBytes(encode(name, options));
    }

    /** Runs an encoder from IN, a tone that ffmpeg writes with these options, to OUT. */
    byte[] encoded(String tone, String command) throws IOException {
        encode("in.wav", "-map_metadata -1 " + tone);
        // These two encoders go by the extension of their output.
        String out = command.startsWith("mpcenc") ? "out.mpc" : "out.wv";
        String[] words =
                command.replace(" IN", " in.wav").replace(" OUT", " " + out).split(" ", -1);
        Files.deleteIfExists(folder.resolve(out));
        Programs.run(folder, words[0], (Object[]) Arrays.copyOfRange(words, 1, words.length));
        return Files.readAllBytes(folder.resolve(out));
    }

    /** Rewrites Ogg FLAC as FLAC 1.0 wrote it: the mark alone in a packet, and STREAMINFO in the next. */
    static byte[] oldOggFlac(byte[] ogg) {
        return Bytes.of(
                Arrays.copyOf(ogg, 26),
                Bytes.big(2, 1),
                Bytes.big(4, 1),
                Bytes.big(38, 1),
                Arrays.copyOfRange(ogg, 28 + 9, ogg.length));
    }
}
