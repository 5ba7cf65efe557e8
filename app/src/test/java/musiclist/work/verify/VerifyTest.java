package musiclist.work.verify;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Map;
import musiclist.testing.AudioFiles;
import musiclist.testing.FileMd5;
import org.junit.jupiter.api.Test;

class VerifyTest extends VerifyFixture {
    @Test
    void findsEveryKindOfDamageToFlac() throws IOException {
        track("good.flac", 1);
        flip(track("flipped.flac", 1), 20);
        cut(track("cut.flac", 1), 5);
        cut(withoutMd5(track("cut without md5.flac", 1)), 16);
        Path other = track("other md5.flac", 1);
        flip(other, (int) Files.size(other) - 30);
        ml.write(ALBUM + "empty.flac", "");
        ml.write(ALBUM + "page.flac", "<html>Not found</html>");
        scan();

        Map<String, String> found = verify(1);

        assertThat(found.remove("good.flac")).isEqualTo("ok");
        assertThat(found.values()).hasSize(6).containsOnly("corrupt");
    }

    @Test
    void foreignTagsAndJunkLeaveTheAudioProven() throws IOException {
        byte[] good = Files.readAllBytes(track("junk.flac", 1));
        Files.write(ml.path(ALBUM + "junk.flac"), new byte[9], StandardOpenOption.APPEND);
        Path tagged = ml.write(ALBUM + "id3.flac", Arrays.copyOf("ID3\3\0\0\0\0\0\12".getBytes(US_ASCII), 20));
        Files.write(tagged, good, StandardOpenOption.APPEND);
        scan();

        assertThat(verify(0)).containsOnly(entry("id3.flac", "ok"), entry("junk.flac", "ok"));
        assertThat(ml.run("verify").out()).contains("9 stray bytes");
    }

    @Test
    void aFlacWithoutAnMd5IsOkOnlyByAFingerprint() throws IOException {
        String fingerprint = ffp(track("1.flac", 1));
        withoutMd5(ml.path(ALBUM + "1.flac"));
        scan();
        assertThat(verify(0)).containsOnly(entry("1.flac", "unchecked"));

        ml.write(ALBUM + "a.ffp", "1.flac:" + "0".repeat(32));
        assertThat(verify(0)).containsOnly(entry("1.flac", "unchecked"));
        ml.write(ALBUM + "a.ffp", "1.flac:" + WRONG);
        assertThat(verify(1)).containsOnly(entry("1.flac", "corrupt"));
        ml.write(ALBUM + "a.ffp", "1.flac:" + fingerprint);
        assertThat(verify(0)).containsOnly(entry("1.flac", "ok"));
    }

    @Test
    void misnumberedFramesPassOnlyWithTheStatedMd5() throws IOException {
        // Frames of silence take 16 bytes and differ only in their numbers. The last one here is shorter.
        byte[] bytes = Files.readAllBytes(track("1.flac", 1));
        System.arraycopy(bytes, bytes.length - 64, bytes, bytes.length - 48, 16);
        ml.write(ALBUM + "1.flac", bytes);
        withoutMd5(ml.write(ALBUM + "2.flac", bytes));
        scan();

        assertThat(verify(1)).containsOnly(entry("1.flac", "ok"), entry("2.flac", "corrupt"));
    }

    @Test
    void retaggedNeedsProofOfTheAudio() throws IOException {
        track("proven.flac", 1);
        withoutMd5(track("unproven.flac", 1));
        ml.write(ALBUM + "a.md5", WRONG + " *proven.flac\n" + WRONG + " *unproven.flac\n");
        scan();

        assertThat(verify(1)).containsOnly(entry("proven.flac", "retagged"), entry("unproven.flac", "corrupt"));
    }

    @Test
    void aMatchingMd5DoesNotExcuseBrokenAudio() throws IOException {
        ml.write(ALBUM + "a.md5", FileMd5.of(flip(track("1.flac", 1), 20)) + " *1.flac");
        scan();

        assertThat(verify(1)).containsOnly(entry("1.flac", "corrupt"));
    }

    @Test
    void lossyFilesAreProvenOnlyByAnMd5() {
        AudioFiles.mp3(ml.path(ALBUM + "unnamed.mp3"), 1);
        AudioFiles.mp3(ml.path(ALBUM + "changed.mp3"), 2);
        String same = FileMd5.of(AudioFiles.mp3(ml.path(ALBUM + "same.mp3"), 3));
        ml.write(ALBUM + "a.md5", same + "  same.mp3\n" + WRONG + "  changed.mp3\n");
        scan();

        assertThat(verify(1))
                .containsOnly(
                        entry("unnamed.mp3", "unchecked"), entry("changed.mp3", "corrupt"), entry("same.mp3", "ok"));
    }

    @Test
    void judgesTheFolderAsItIsNow() throws IOException {
        tracks(ALBUM + "gone.flac", ALBUM + "replaced.flac", ALBUM + "broken.flac", "Tern/Lost/1.flac");
        scan();
        Files.delete(ml.path(ALBUM + "gone.flac"));
        track("replaced.flac", 2);
        cut(ml.path(ALBUM + "broken.flac"), 3);
        track("new.flac", 1);
        Files.move(ml.path("Tern/Lost"), ml.folder().resolve("Lost"));

        assertThat(verify(1))
                .containsOnly(
                        entry("gone.flac", "missing"),
                        entry("replaced.flac", "corrupt"),
                        entry("broken.flac", "corrupt"),
                        entry("new.flac", "ok"),
                        entry("Tern/Lost/1.flac", "missing"));
    }

    @Test
    void anOfflineDiskIsUncheckedAndKeepsItsResults() throws IOException {
        track("1.flac", 1);
        scan();
        ml.run("verify");
        Files.move(ml.root(), ml.folder().resolve("shelf"));

        assertThat(verify(1)).containsOnly(entry("1.flac", "unchecked"));
        assertThat(ml.run(1, "verify").err()).contains("offline disk \"music\"");
        assertThat(titles("verified:ok")).containsExactly("Pier");
    }

    @Test
    void controlCKeepsWhatWasFinished() {
        tracks("Tern/A/1.flac");
        for (int number = 0; number < 500; number++) {
            flac("Tern/B/" + number + ".flac", 0.01);
        }
        tracks("Tern/C/1.flac");
        scan();
        ByteArrayOutputStream screen = new ByteArrayOutputStream() {
            private boolean pressed;

            @Override
            public synchronized void write(byte[] bytes, int offset, int length) {
                super.write(bytes, offset, length);
                if (!pressed) {
                    pressed = true;
                    ml.interrupt();
                }
            }
        };

        assertThat(ml.start(InputStream.nullInputStream(), screen, "verify").status())
                .isEqualTo(130);

        assertThat(titles("verified:ok")).contains("A").doesNotContain("C");
        assertThat(titles("verified:never")).contains("C");
    }
}
