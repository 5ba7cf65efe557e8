package musiclist.album.naming;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Stream;
import musiclist.base.dates.Dates;
import musiclist.testing.TextFuzz;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamesTest {
    @ParameterizedTest
    @CsvSource({
        "Saga [NL], Saga, NL",
        "Saga[NL], Saga, NL",
        "[dots], [dots],",
        "[dots] [UK], [dots], UK",
        "A [b] c, A [b] c,"
    })
    void splitsTheCountryFromAnArtist(String folder, String name, String country) {
        assertThat(ArtistName.parse(folder)).isEqualTo(new ArtistName(name, country, Map.of()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            01 Song.flac               |   | 1   | Song
            03 - Mr. Blue.MP3          |   | 3   | Mr. Blue
            04.Song.ogg                |   | 4   | Song
            05_Song.ogg                |   | 5   | Song
            06 ...And More.ogg         |   | 6   | ...And More
            07 99 Kites.mp3            |   | 7   | 99 Kites
            101 Song.mp3               |   | 101 | Song
            2-01 Song.m4a              | 2 | 1   | Song
            12.flac                    |   | 12  | 12
            Track 09.wav               |   | 9   | Track 09
            Song.flac                  |   |     | Song
            1977-05-08 Song.flac       |   |     | 1977-05-08 Song
            77-05-08 Song.flac         |   |     | 77-05-08 Song
            19770508.wav               |   |     | 19770508
            xy77-05-08d2t03.shn        | 2 | 3   | xy77-05-08d2t03
            xy1977-05-08S1T12 Song.shn | 1 | 12  | Song
            xy1977-05-08t04.flac       |   | 4   | xy1977-05-08t04
            xy77-05-08d203.shn         | 2 | 3   | xy77-05-08d203
            .flac                      |   |     | .flac
            """)
    void readsATrack(String file, Integer disc, Integer number, String title) {
        assertThat(TrackName.parse(file)).isEqualTo(new TrackName(disc, number, title));
    }

    @Property(seed = "1", tries = 200)
    void discAndNumberReadBackFromAMark(@ForAll byte seed) {
        int disc = seed & 7;
        int number = Byte.toUnsignedInt(seed);
        assertThat(TrackName.parse("xy1977-05-08d%dt%02d A.flac".formatted(disc, number)))
                .isEqualTo(new TrackName(disc, number, "A"));
    }

    @ParameterizedTest
    @CsvSource({
        "CD1, 1",
        "cd 02, 2",
        "Disc 2, 2",
        "Disk_3, 3",
        "Set II, 2",
        "Disc One, 1",
        "(CD1) Name, 1",
        "CD2 - Name, 2",
        "d1, 1",
        "Name (Disc 2), 2",
        "Disc 1 of 2, 1",
        "Side A, 1",
        "side b - Late, 2",
        "Side 2, 2",
        "Disc C, 3",
        "Side Effects,",
        "Dark Side II,",
        "Disco 2,",
        "Set Me Free,",
        "Set One Free,",
        "CD 1999,",
        "Covers,",
        "'1977, Live CD1',",
        "CD,"
    })
    void tellsDiscFolders(String folder, Integer disc) {
        assertThat(DiscName.parse(folder)).isEqualTo(disc);
    }

    @ParameterizedTest
    @CsvSource({"3, 3,", "03/12, 3,", "A1, 1, 1", "b2, 2, 2", "CD2, 2,", "/12,,", "-1,,", "none,,", "99999999999,,"})
    void readsNumbersInTags(String value, Integer number, Integer side) {
        assertThat(TagNumbers.parse(value)).isEqualTo(number);
        assertThat(TagNumbers.side(value)).isEqualTo(side);
    }

    @ParameterizedTest
    @CsvSource({
        "1977, 1977",
        "1977-05-08T20:00:00Z, 1977-05-08",
        "1977-05-08 20:00, 1977-05-08",
        "1977/05/08, 1977-05-08",
        "19770508, 1977-05-08",
        "1977-00-00, 1977",
        "197x, 197x",
        "May 1977, May 1977",
        "31.01.2024, 2024-01-31",
        "8.5.1977, 1977-05-08",
        "12/31/1999, 1999-12-31",
        "05/08/1977, 05/08/1977",
        "31.02.2024, 31.02.2024",
        "1977/1978, 1977/1978",
        "0000,",
        "0,",
        "0000-00-00,",
        "unknown,",
        "'',"
    })
    void readsDatesInTags(String value, String date) {
        assertThat(Dates.fromTag(value)).isEqualTo(date);
    }

    @ParameterizedTest
    @CsvSource({
        "1977, 1977-05-08, true",
        "1977-05, 1977.05.08, true",
        "1977-xx-xx, 1977-05-08, true",
        "2017-07, 2017-07x, true",
        "05/08/1977, 1977-05-08, true",
        "May 1977, 1977-05-08, true",
        "77, 1977-05-08, true",
        "June 1977, 1977-05-08, false",
        "1978, 1977-05-08, false",
        "1977-05-08, 1977, false",
        "1977-05-09, 1977-05-08, false",
        "1977, 197x, false"
    })
    void tellsATagThatOnlyRepeatsTheFolder(String tag, String folder, boolean repeats) {
        assertThat(Dates.repeatsWithLessDetail(tag, folder)).isEqualTo(repeats);
    }

    @Test
    void anyNameIsRead() {
        TextFuzz.run(
                name -> {
                    assertThat(TrackName.parse(name + ".flac").title()).isNotEmpty();
                    assertThat(ArtistName.parse(name + "]").name()).isNotEmpty();
                    assertThat(Stream.of(DiscName.parse(name), TagNumbers.parse(name), TagNumbers.side(name)))
                            .allMatch(number -> number == null || number >= 0);
                    assertThat(Dates.repeatsWithLessDetail(name, "")).isFalse();
                    assertThat(Dates.fromTag(name)).isNotEqualTo("");
                    assertThat(Dates.yearFirst(name + "7")).isNotEmpty();
                },
                "xy77-05-08d1t01 Song",
                "2-01 - Song",
                "(CD1) Name [NL]",
                "1977-05-08T20:00",
                "Track 01",
                "31.01.2024",
                "May 8th, 1977",
                "19770508");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1977.05.08    | 1977-05-08
            31.01.2024    | 2024-01-31
            05/08/1977    | 1977
            May 8th, 1977 | 1977-05-08
            8 Sept 1977   | 1977-09-08
            May 1977      | 1977-05
            summer 1977   | 1977
            some day      | some day
            """)
    void putsTheYearFirstAsExactlyAsItCan(String typed, String date) {
        assertThat(Dates.yearFirst(typed)).isEqualTo(date);
    }
}
