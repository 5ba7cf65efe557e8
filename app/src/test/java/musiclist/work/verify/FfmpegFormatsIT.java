package musiclist.work.verify;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import musiclist.testing.Needs;
import musiclist.testing.Programs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The formats that a bundled plugin reads and ffmpeg decodes. None of the test programs encodes APE. */
class FfmpegFormatsIT extends VerifyFixture {
    @BeforeEach
    void offerFfmpeg() {
        ml.env("PATH", Programs.require("ffmpeg").getParent().toString());
    }

    private Path wav(String codec) throws IOException {
        return Files.move(
                noise("1.wav", 1, "-c:a", codec, "-bitexact"), ml.folder().resolve("1.wav"));
    }

    private Path wavpack(Path wav, String key) {
        Programs.run(ml.folder(), "wavpack", wav, "-o", ml.path(ALBUM + key));
        return ml.path(ALBUM + key);
    }

    @ParameterizedTest
    @ValueSource(strings = {"pcm_u8", "pcm_s16le", "pcm_s24le"})
    void wavpackIsProvenByItsOwnChecksums(String codec) throws IOException {
        Path wav = wav(codec);
        wavpack(wav, "good.wv");
        flip(wavpack(wav, "flipped.wv"), 9000);
        cut(wavpack(wav, "cut.wv"), 9000);
        Programs.run(ml.folder(), "flac", wav);
        scan();

        assertThat(verify(1))
                .containsOnly(entry("good.wv", "ok"), entry("flipped.wv", "corrupt"), entry("cut.wv", "corrupt"));
        assertThat(ml.run(1, "checksum", "ffp").out())
                .endsWith("good.wv:" + Programs.run(ml.folder(), "metaflac", "--show-md5sum", "1.flac"));
    }

    @Test
    void tagsThatFfmpegStumblesOverAreNoDamage() throws IOException {
        Path file = ml.path(ALBUM + "1.wv");
        Programs.run(ml.folder(), "wavpack", "-w", "Title=Tide", wav("pcm_s16le"), "-o", file);
        Files.write(file, Arrays.copyOf("TAGTide".getBytes(US_ASCII), 128), StandardOpenOption.APPEND);
        scan();

        assertThat(verify(0)).containsOnly(entry("1.wv", "ok"));
    }

    @Test
    void shortenIsProvenOnlyByAChecksumFile() throws IOException {
        Path wav = wav("pcm_s16le");
        byte[] shorten = Shorten.encode(Files.readAllBytes(wav));
        ml.write(ALBUM + "1.shn", shorten);
        scan();
        assertThat(verify(0)).containsOnly(entry("1.shn", "unchecked"));

        for (String sums : List.of(
                Programs.run(ml.folder(), "shntool", "hash", "1.wav"), Programs.run(ml.folder(), "md5sum", "1.wav"))) {
            ml.write(ALBUM + "a.md5", sums);
            assertThat(verify(0)).containsOnly(entry("1.shn", "ok"));
        }
    }

    @Test
    void damageToShortenIsFound() throws IOException {
        byte[] shorten = Shorten.encode(Files.readAllBytes(wav("pcm_s16le")));
        flip(ml.write(ALBUM + "1.shn", shorten), 9000);
        cut(ml.write(ALBUM + "cut.shn", shorten), 9000);
        ml.write(ALBUM + "a.st5", Programs.run(ml.folder(), "shntool", "hash", "1.wav"));
        scan();

        assertThat(verify(1)).containsOnly(entry("1.shn", "corrupt"), entry("cut.shn", "corrupt"));
    }

    @Test
    void aNameIsNeverACommandOrAnOption() throws IOException {
        byte[] good = Files.readAllBytes(wavpack(wav("pcm_s16le"), "1.wv"));
        for (String name : List.of("-i $(touch x); 'a'.wv", "pipe:0.wv", "K\uDCF6ln.wv")) {
            ml.write(ALBUM + name, good);
        }
        scan();

        assertThat(verify(0).values()).hasSize(4).containsOnly("ok");
    }

    @Test
    void aMissingOrBrokenFfmpegProvesNothing() throws IOException {
        wavpack(wav("pcm_s16le"), "1.wv");
        scan();
        ml.env("PATH", ml.folder().toString());
        assertThat(verify(0)).containsOnly(entry("1.wv", "unchecked"));
        assertThat(verify(0, "detail").get("1.wv")).contains("install ffmpeg");

        program("echo 'no such library' >&2; exit 127");
        assertThat(verify(1)).containsOnly(entry("1.wv", "unchecked"));
        program("exit 0");
        assertThat(ml.start(InputStream.nullInputStream(), "verify").out()).contains("1 unchecked");
    }

    @Test
    void controlCEndsFfmpeg() throws Exception {
        wavpack(wav("pcm_s16le"), "1.wv");
        scan();
        Path pid = ml.folder().resolve("pid");
        program("echo $$ > '" + pid + "'; exec sleep 600");
        var run = CompletableFuture.supplyAsync(() -> ml.start(InputStream.nullInputStream(), "verify"));
        while (!run.isDone() && !(Files.exists(pid) && Files.size(pid) > 0)) {
            Thread.sleep(10);
        }

        ml.interrupt();

        assertThat(run.get().status()).isEqualTo(130);
        assertThat(ProcessHandle.of(Long.parseLong(Files.readString(pid).strip())))
                .isEmpty();
        assertThat(titles("verified:never")).containsExactly("Pier");
    }

    private void program(String script) throws IOException {
        Needs.shell();
        Path file = Files.writeString(ml.folder().resolve("ffmpeg"), "#!/bin/sh\n" + script + "\n");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
        ml.env("PATH", ml.folder().toString());
    }
}
