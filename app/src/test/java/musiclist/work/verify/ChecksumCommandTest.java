package musiclist.work.verify;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import musiclist.testing.AudioFiles;
import musiclist.testing.FakeTty;
import musiclist.testing.Json;
import musiclist.testing.Needs;
import musiclist.testing.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChecksumCommandTest extends VerifyFixture {
    @Test
    void agreesWithMetaflacShntoolAndMd5sum() {
        String[] keys = {"CD1/a: b.flac", "CD2/Köln.flac"};
        noise(keys[0], 1, "-sample_fmt", "s16");
        noise(keys[1], 2, "-sample_fmt", "s16");
        scan();

        assertThat(ml.run("checksum", "ffp").out())
                .isEqualTo(Programs.run(album(), "metaflac", "--show-md5sum", keys[0], keys[1]));
        assertThat(ml.run("checksum", "st5").out())
                .isEqualTo(Programs.run(album(), "shntool", "hash", keys[0], keys[1]));
        assertThat(ml.run("checksum", "md5").out()).isEqualTo(Programs.run(album(), "md5sum", "-b", keys[0], keys[1]));
    }

    @ParameterizedTest
    @CsvSource({
        "1.wav, pcm_s16le",
        "1.wav, pcm_s24le",
        "1.wav, pcm_u8",
        "1.aiff, pcm_s16be",
        "1.aiff, pcm_s24be",
        "1.aiff, pcm_s8"
    })
    void theFfpOfPlainAudioIsThatOfItsFlac(String key, String codec) {
        Programs.run(ml.folder(), "flac", "-o", "1.flac", noise(key, 1, "-c:a", codec));
        scan();

        assertThat(ml.run("checksum", "ffp").out())
                .isEqualTo(key + ":" + Programs.run(ml.folder(), "metaflac", "--show-md5sum", "1.flac"));
    }

    @Test
    void theMd5OfAWavFileProvesTheFlacMadeFromIt() throws IOException {
        Path flac = track("1.flac", 1);
        Programs.run(ml.folder(), "flac", "-d", "-o", "1.wav", flac);
        withoutMd5(flac);
        ml.write(ALBUM + "a.md5", Programs.run(ml.folder(), "md5sum", "1.wav"));
        scan();

        assertThat(verify(0)).containsOnly(entry("1.flac", "ok"));
    }

    @Test
    void md5sumAndVerifyReadWhatItWritesForAnyName() {
        for (String name : List.of("back\\slash", "line\nbreak", " space", "*star", "K\uDCF6ln")) {
            AudioFiles.mp3(ml.path(ALBUM + name + ".mp3"), name.length());
        }
        scan();

        ml.run("checksum", "md5", "--write");

        assertThat(Programs.run(album(), "md5sum", "--check", "--strict", "Pier.md5")
                        .lines())
                .hasSize(5);
        assertThat(verify(0).values()).hasSize(5).containsOnly("ok");
    }

    @Test
    void undoTakesTheFileBack() throws IOException {
        String hash = ffp(track("1.flac", 1));
        scan();

        assertThat(ml.run("checksum", "ffp", "--write").out()).isEqualTo("Wrote Tern/Pier/Pier.ffp\n");
        assertThat(ml.read(ALBUM + "Pier.ffp")).isEqualTo("1.flac:" + hash + "\n");
        assertThat(ml.run("checksum", "ffp", "--write").out()).startsWith("Up to date");
        ml.run("undo");

        assertThat(album().resolve("Pier.ffp")).doesNotExist();
    }

    @Test
    void replacesAFileOnlyWhenAsked() throws IOException {
        String old = "1.flac:" + ffp(track("1.flac", 1)) + "\r\n";
        track("2.flac", 2);
        Path sheet = ml.write(ALBUM + "taper.ffp", old);
        scan();

        assertThat(ml.run(1, "checksum", "ffp", "--write", "--yes").err()).contains("--force");
        assertThat(Files.readString(sheet)).isEqualTo(old);
        ml.run("checksum", "ffp", "--write", "--force");
        assertThat(Files.readAllLines(sheet)).hasSize(2);
        ml.run("undo");

        FakeTty tty = ml.onTerminal(80, "n", "y");
        ml.run(1, "checksum", "ffp", "--write");
        assertThat(Files.readString(sheet)).isEqualTo(old);
        ml.run("checksum", "ffp", "--write");
        assertThat(Files.readAllLines(sheet)).hasSize(2);
        assertThat(tty.questions()).hasSize(2).allMatch(question -> question.contains("taper.ffp"));
    }

    @Test
    void doesNotSealDamageInSilence() throws IOException {
        flip(track("1.flac", 1), 20);
        scan();

        assertThat(ml.run(1, "checksum", "md5", "--write").err()).contains("corrupt", "--damaged");
        assertThat(album().resolve("Pier.md5")).doesNotExist();
        ml.run(1, "checksum", "md5", "--write", "--damaged");
        assertThat(ml.read(ALBUM + "Pier.md5")).startsWith("# corrupt: 1.flac");
    }

    @Test
    void writesNothingThroughALinkThatLeavesTheRoot() throws IOException {
        Needs.symbolicLinks();
        track("1.flac", 1);
        Path outside = Files.writeString(ml.folder().resolve("outside"), "; mine");
        Files.createSymbolicLink(ml.path(ALBUM + "Pier.ffp"), outside);
        scan();

        ml.run(1, "checksum", "ffp", "--write", "--force");

        assertThat(outside).hasContent("; mine");
    }

    @Test
    void decodesWhereNoMd5IsStatedAndLeavesLossyFilesOut() throws IOException {
        String hash = ffp(track("1.flac", 1));
        withoutMd5(ml.path(ALBUM + "1.flac"));
        AudioFiles.mp3(ml.path(ALBUM + "2.mp3"), 1);
        scan();

        assertThat(Json.rows(ml.json("checksum", "ffp"), "key", "hash")).containsExactly("1.flac|" + hash);
        assertThat(ml.run("checksum", "ffp").err()).contains("1 lossy file");
    }

    @Test
    void refusesAWrongKindAndAnOfflineDisk() throws IOException {
        track("1.flac", 1);
        scan();
        Files.move(ml.root(), ml.folder().resolve("shelf"));

        assertThat(ml.run(2, "checksum", "pier").err()).contains("ffp, md5, st5");
        assertThat(ml.run(1, "checksum", "ffp").err()).contains("offline");
        assertThat(ml.run(1, "checksum", "ffp", "--write").err()).contains("music");
    }
}
