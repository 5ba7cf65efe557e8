package musiclist.tagging;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import musiclist.testing.LibraryFixture;
import musiclist.testing.Ml;
import musiclist.testing.Programs;

/** An album A/x of files that outside programs make and judge. */
abstract class TaggingFixture extends LibraryFixture {
    /** Runs a command on the album, having said yes. */
    final Ml.Result change(String... words) {
        return attempt(0, Stream.concat(Stream.of(words), Stream.of("--yes")).toArray(String[]::new));
    }

    final Ml.Result attempt(int status, String... words) {
        return ml.cd(ml.root().resolve("A/x")).run(status, words);
    }

    final void rescan() {
        ml.run("scan", ml.root().toString());
    }

    final String run(String program, Object... arguments) {
        return Programs.run(ml.folder(), program, arguments);
    }

    /** Encodes half a second of noise, with options for ffmpeg that are separated by spaces. */
    final Path encode(String name, String options) {
        Path file = ml.path("A/x/" + name);
        run(
                "ffmpeg",
                Stream.concat(
                                Stream.of(("-v error -f lavfi -i anoisesrc=d=0.5:r=48000:seed=1 " + options)
                                        .strip()
                                        .split(" +")),
                                Stream.of(file))
                        .toArray());
        return file;
    }

    final Path image(String name, int side) {
        run(
                "ffmpeg",
                "-v",
                "error",
                "-f",
                "lavfi",
                "-i",
                "nullsrc=s=" + side + "x" + side + ",geq=random(1)*255:128:128",
                "-frames:v",
                1,
                name);
        return ml.folder().resolve(name);
    }

    final String decoded(Path file) {
        return run(
                "ffmpeg",
                "-v",
                "error",
                "-xerror",
                "-err_detect",
                "crccheck",
                "-i",
                file,
                "-map",
                "0:a",
                "-f",
                "md5",
                "-");
    }

    /** Returns the tags that ffprobe finds, by their names in lower case. */
    final Map<String, String> probed(Path file) {
        Map<String, String> tags = new TreeMap<>();
        run(
                        "ffprobe",
                        "-v",
                        "error",
                        "-select_streams",
                        "a",
                        "-show_entries",
                        "format_tags:stream_tags",
                        "-of",
                        "default=nw=1",
                        file)
                .lines()
                .filter(line -> line.startsWith("TAG:"))
                .map(line -> line.substring(4).split("=", 2))
                .forEach(tag -> tags.put(tag[0].toLowerCase(Locale.ROOT), tag[1]));
        return tags;
    }

    final String listed(Path flac) {
        return run("metaflac", "--no-utf8-convert", "--export-tags-to=-", flac);
    }

    final List<String> exported() {
        return attempt(0, "tag", "--export").lines();
    }

    /** Returns one character for each byte. */
    static String bytes(Path file) {
        try {
            return Files.readString(file, ISO_8859_1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
