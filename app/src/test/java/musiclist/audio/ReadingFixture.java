package musiclist.audio;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import musiclist.api.Tag;
import musiclist.api.TagReader;
import musiclist.testing.AudioFiles;
import musiclist.testing.Programs;
import org.junit.jupiter.api.io.TempDir;

/** Writes files into a temporary folder and reads them. */
abstract class ReadingFixture {
    @TempDir
    Path folder;

    static ReadResult read(Path file, TagReader... plugins) throws IOException {
        return new AudioReader(() -> List.of(plugins)).read(file, Files.size(file));
    }

    Path file(Object... parts) throws IOException {
        return Files.write(folder.resolve("track.bin"), Bytes.of(parts));
    }

    ReadResult readBytes(Object... parts) throws IOException {
        return read(file(parts));
    }

    byte[] flac(double seconds, String... tags) throws IOException {
        return Files.readAllBytes(AudioFiles.flac(folder.resolve("built.flac"), seconds, tags));
    }

    /** Encodes two seconds of a tone, titled "Süd" and by "Band". */
    Path encode(String name, String options) {
        String command =
                "-v error -y -f lavfi -i sine=d=2 -metadata title=Süd -metadata artist=Band " + options + " " + name;
        Programs.run(folder, "ffmpeg", (Object[]) command.split(" +", -1));
        return folder.resolve(name);
    }

    static Map<String, String> tags(ReadResult reading) {
        return reading.tags().stream().collect(Collectors.toMap(Tag::name, Tag::value));
    }

    /** Leaves out the tag in which ffmpeg names its own version. */
    static Map<String, String> tagsWithoutEncoder(ReadResult reading) {
        Map<String, String> tags = new HashMap<>(tags(reading));
        tags.remove("ENCODER");
        return tags;
    }
}
