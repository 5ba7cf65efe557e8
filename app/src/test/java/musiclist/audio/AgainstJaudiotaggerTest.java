package musiclist.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import musiclist.api.AudioContent;
import musiclist.api.Tag;
import musiclist.audio.jaudiotagger.Jaudiotagger;
import musiclist.base.text.FileNames;
import musiclist.testing.Mutagen;
import musiclist.testing.Needs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The library reads no sound file for ml, so its reading is a second opinion. */
class AgainstJaudiotaggerTest extends ReadingFixture {
    private static final String TAGS = "-metadata album=父 -metadata date=1977 -metadata track=3 -metadata genre=Jazz ";

    @ParameterizedTest
    @CsvSource({
        "a.flac, -ac 2, FLAC",
        "a.flac, -ar 96000 -sample_fmt s32, FLAC",
        "a.mp3, -id3v2_version 3 -ac 2, MP3",
        "a.mp3, -q:a 2, MP3",
        "a.mp3, -write_xing 0 -write_id3v1 1, MP3",
        "a.m4a, -ac 2, MP4",
        "a.wma, -ac 2 -metadata date= -metadata WM/Year=1977, WMA",
        "a.ogg, -c:a libvorbis, VORBIS",
        "a.aiff, -write_id3v2 1, AIFF"
    })
    void agreesOnOrdinaryFiles(String name, String options, String format) throws IOException {
        Path file = encode(name, TAGS + options);
        ReadResult ours = read(file);
        AudioContent theirs = Jaudiotagger.read(file, format);
        assertThat(ours.tags())
                .filteredOn(tag -> !tag.name().equals("ENCODER"))
                .hasSize(6)
                .containsExactlyInAnyOrderElementsOf(theirs.blocks().get(0).tags());
        assertThat(ours.stream().seconds()).isCloseTo(theirs.stream().seconds(), within(0.06));
        assertThat(ours.stream())
                .usingRecursiveComparison()
                .comparingOnlyFields("sampleRate", "channels", "bits")
                .isEqualTo(theirs.stream());
    }

    /** Were the library's reading mixed into ours, the two would agree here too. */
    @Test
    void differsWhereTheLibraryDropsASecondArtist() throws IOException {
        Path file = encode("a.m4a", "");
        Mutagen.evaluate(file, "[f.update({chr(169) + 'ART': ['Ola Brandt', 'Piet Kroon']}), f.save()]");

        assertThat(tags(read(file))).containsEntry("ARTIST", "Ola Brandt; Piet Kroon");
        assertThat(Jaudiotagger.read(file, "MP4").blocks().get(0).tags())
                .filteredOn(tag -> tag.name().equals("ARTIST"))
                .map(Tag::value)
                .containsExactly("Ola Brandt");
    }

    @Test
    void reachesAFileWhoseNameIsNotUtf8() throws IOException {
        Needs.namesThatAreNotUtf8();
        Path file = Files.move(encode("a.wma", ""), FileNames.resolve(folder, "Caf\uDCE9.txt"));
        assertThat(Jaudiotagger.read(file, "WMA").blocks().get(0).tags()).contains(new Tag("TITLE", "Süd", false));
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files).containsExactly(file);
        }
    }
}
