package musiclist.work.copy;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Set;
import musiclist.testing.AudioFiles;
import musiclist.testing.Needs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tags and pictures come through a conversion, or a warning names them. */
class ConvertTagsTest extends ConvertFixture {
    @Test
    void mp3GetsStandardFramesAndGivesThemBack() throws IOException {
        List<String> own = List.of(
                "ARTIST=Wren",
                "ARTIST=Ægir",
                "LYRICS=slack tide",
                "COMPILATION=1",
                "ARTISTSORT=Wren, The",
                "ISRC=XXB028100001");
        flac("A/x/1.flac", 1, own.toArray(String[]::new));
        assertThat(convert("mp3")).doesNotContain("1.flac");
        assertThat(Files.readString(out("A/x/1.mp3"), ISO_8859_1)).contains("USLT", "TCMP", "TSOP", "TSRC");
        Files.copy(out("A/x/1.mp3"), ml.path("A/y/1.mp3"));
        convert("flac");
        assertThat(comments("A/y/1.flac"))
                .containsAll(own)
                .filteredOn(tag -> tag.startsWith("ML_SOURCE"))
                .hasSize(1);
    }

    @Test
    void gainGoesToOpusAndBack() throws IOException {
        flac(
                "A/x/1.flac",
                1,
                "replaygain_track_gain=-8,50 dB",
                "REPLAYGAIN_ALBUM_GAIN=loud",
                "REPLAYGAIN_TRACK_PEAK=0.9");
        assertThat(convert("opus")).contains("without the tag REPLAYGAIN_ALBUM_GAIN");
        assertThat(tags(out("A/x/1.opus")))
                .filteredOn(tag -> tag.contains("gain"))
                .containsExactly("r128_track_gain=-3456");
        Files.copy(out("A/x/1.opus"), ml.path("A/y/1.opus"));
        convert("flac");
        assertThat(comments("A/y/1.flac"))
                .filteredOn(tag -> tag.contains("GAIN"))
                .containsExactly("REPLAYGAIN_TRACK_GAIN=-8.50 dB");
    }

    @Test
    void aTrackOfAnImageGetsOnlyWhatIsTrueOfIt() throws IOException {
        flac(
                "A/x/image.flac",
                2,
                "ENCODER=old",
                "REPLAYGAIN_TRACK_GAIN=-3 dB",
                "REPLAYGAIN_ALBUM_GAIN=-4 dB",
                "LYRICS=all songs",
                "CUE_TRACK01_COMPOSER=First",
                "CUE_TRACK02_COMPOSER=Second",
                "TAPER=Ode");
        ml.write(
                "A/x/image.cue",
                "FILE image.flac WAVE\nTRACK 1 AUDIO\nINDEX 1 0:00:00\nTRACK 2 AUDIO\nINDEX 1 0:01:00");
        assertThat(convert("flac")).contains("without the tag LYRICS of the whole image");
        assertThat(comments(copies().get(1)))
                .contains("REPLAYGAIN_ALBUM_GAIN=-4 dB", "COMPOSER=Second", "TAPER=Ode", "TRACKNUMBER=2")
                .noneMatch(tag -> tag.matches(".*(=old|TRACK_GAIN|LYRICS|First).*"));
    }

    @Test
    void anImagesGainBecomesAlbumGainAndThatOfItsSheetIsNamedAsLost() {
        flac("A/x/image.flac", 2, "REPLAYGAIN_TRACK_GAIN=-3 dB");
        ml.write(
                "A/x/image.cue",
                "FILE image.flac WAVE\nTRACK 1 AUDIO\nREM REPLAYGAIN_TRACK_GAIN -2 dB\nINDEX 1 0:00:00\n"
                        + "TRACK 2 AUDIO\nINDEX 1 0:01:00");
        assertThat(convert("flac")).contains("without the gain values of its cue sheet");
        assertThat(comments("A/x/02 Track 2.flac"))
                .filteredOn(tag -> tag.contains("GAIN"))
                .containsExactly("REPLAYGAIN_ALBUM_GAIN=-3 dB");
    }

    @Test
    void aFolderCoverThatIsTooLargeIsNamedAsLost() throws IOException {
        flac("A/x/1.flac", 1);
        Files.write(picture("A/x/cover.jpg"), new byte[2 << 20], StandardOpenOption.APPEND);
        assertThat(convert("mp3")).contains("1 file converted without the cover", "larger than 2 MB");
        picture("A/x/folder.jpg");
        assertThat(convert("opus")).doesNotContain("cover");
    }

    @Test
    void aConversionIsAsPrivateAsItsSource() throws IOException {
        Needs.permissions();

        Set<PosixFilePermission> owner = PosixFilePermissions.fromString("rw-------");
        Files.setPosixFilePermissions(flac("A/x/1.flac", 1), owner);
        convert("mp3");
        assertThat(Files.getPosixFilePermissions(out("A/x/1.mp3"))).isEqualTo(owner);
    }

    @Test
    void aNumberedGenreBecomesItsName() {
        AudioFiles.mp3(ml.path("A/x/1.mp3"), 1, "GENRE=(8)");
        convert("flac");
        assertThat(comments("A/x/1.flac")).contains("GENRE=Jazz");
    }

    @ParameterizedTest
    @CsvSource({"mp3,''", "opus,image/jpeg", "mp3,picture"})
    void aPictureWithAWrongTypeIsKept(String format, String type) throws IOException {
        Path image = picture("../cover.png");
        withPicture(type, Files.readAllBytes(image), 0);
        convert(format);
        ffmpeg("-i", out("A/x/1." + format), "-map", "0:v", "-c", "copy", "got.png");
        assertThat(ml.folder().resolve("got.png")).hasSameBinaryContentAs(image);
    }

    @ParameterizedTest
    @CsvSource({"image/png,'',0", "-->,cover.jpg,0", "image/jpeg,not an image,0", "image/png,overrun,900000"})
    void aPictureThatIsNoImageCostsOnlyItself(String type, String content, int missing) throws IOException {
        withPicture(type, content.getBytes(UTF_8), missing);
        assertThat(convert("mp3")).contains("1.flac: ", "converted without");
        assertThat(tags(out("A/x/1.mp3"))).contains("title=Kept");
    }

    @Test
    void aPictureTooLargeForFlacCostsOnlyItself() throws IOException {
        Path image = picture("../cover.jpg");
        Files.write(image, new byte[17 << 20], StandardOpenOption.APPEND);
        ffmpeg(
                "-f",
                "lavfi",
                "-i",
                "sine=d=1",
                "-i",
                image,
                "-map",
                "0",
                "-map",
                "1",
                "-c:v",
                "copy",
                ml.path("A/x/1.mp3"));
        assertThat(convert("flac")).contains("converted without");
        run("flac", "-t", out("A/x/1.flac"));
    }

    @Test
    void thePicturesOfAnApeTagKeepTheirRoles() throws IOException {
        byte[] image = Files.readAllBytes(picture("../back.jpg"));
        byte[] name = "Cover Art (Back)\0\0".getBytes(UTF_8);
        int size = 8 + name.length + image.length + 32;
        ByteBuffer tag = ByteBuffer.allocate(size + 128).order(ByteOrder.LITTLE_ENDIAN);
        tag.putInt(1 + image.length).putInt(2).put(name).put(image);
        tag.put("APETAGEX".getBytes(UTF_8)).putInt(2000).putInt(size).putInt(1).put(new byte[12]);
        tag.put("TAG".getBytes(UTF_8));
        Path source = noise("A/x/1.wv", 9000, "-sample_fmt", "s16p", "-fflags", "bitexact");
        Files.write(source, tag.array(), StandardOpenOption.APPEND);
        assertThat(convert("flac")).doesNotContain("1.wv");
        assertThat(tags(out("A/x/1.flac"))).contains("comment=Cover (back)");
    }

    private List<String> comments(String name) {
        return run("metaflac", "--no-utf8-convert", "--export-tags-to=-", out(name))
                .lines()
                .toList();
    }

    private void withPicture(String type, byte[] image, int missing) throws IOException {
        byte[] flac = Files.readAllBytes(flac("A/x/1.flac", 1, "TITLE=Kept"));
        int size = 32 + type.length() + image.length;
        int streamInfoEnd = 42;
        ByteBuffer file = ByteBuffer.allocate(flac.length + 4 + size).put(flac, 0, streamInfoEnd);
        file.putInt(6 << 24 | size).putInt(3).putInt(type.length()).put(type.getBytes(UTF_8));
        file.put(new byte[20]).putInt(image.length + missing).put(image);
        ml.write(
                "A/x/1.flac",
                file.put(flac, streamInfoEnd, flac.length - streamInfoEnd).array());
    }
}
