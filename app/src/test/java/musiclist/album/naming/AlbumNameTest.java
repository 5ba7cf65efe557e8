package musiclist.album.naming;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import musiclist.testing.TextFuzz;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AlbumNameTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Plain                            |            | Plain
            1971,Tight                       | 1971       | Tight
            197x, Vague                      | 197x       | Vague
            19??, Lost                       | 19??       | Lost
            1975-xx-xx, Oslo, Norway         | 1975-xx-xx | Oslo, Norway
            2017-07x, Later                  | 2017-07x   | Later
            1977.05.08, As typed             | 1977.05.08 | As typed
            1977-05-08 late, Hall            | 1977-05-08 late | Hall
            1970 summer, Hall                | 1970 summer | Hall
            1970,                            | 1970       | 1970
            Salt, Pepper & Lime              |            | Salt, Pepper & Lime
            10,000 Steps                     |            | 10,000 Steps
            1001 Doors, Again                |            | 1001 Doors, Again
            1984                             |            | 1984
            1967-1970                        |            | 1967-1970
            2000 Miles                       |            | 2000 Miles
            1999 - One, Two                  | 1999       | One, Two
            1999-One                         | 1999       | One
            1999. One                        | 1999       | One
            (2001) Two                       | 2001       | Two
            [2001] Two                       | 2001       | Two
            Three (1987)                     | 1987       | Three
            Three [NFT] (1987)               | 1987       | Three
            1977-05-08 Town Hall, Oslo       | 1977-05-08 | Town Hall, Oslo
            1977.05.08 - Town Hall           | 1977-05-08 | Town Hall
            1977-05 Town Hall                | 1977-05    | Town Hall
            1977-5-8 Town Hall               | 1977-5-8   | Town Hall
            19770508 Town Hall               | 1977-05-08 | Town Hall
            0000-00-00, Lost                 | 0000-00-00 | Lost
            1977-05-08                       | 1977-05-08 | 1977-05-08
            The Band 1977-05-08 Oslo         | 1977-05-08 | The Band 1977-05-08 Oslo
            xy77-05-08.sbd.shnf              | 1977-05-08 | xy77-05-08.sbd.shnf
            xy03-12-31.flac16                | 2003-12-31 | xy03-12-31.flac16
            [Untitled] [NFT]                 |            | [Untitled]
            """)
    void findsDateAndTitle(String folder, String date, String title) {
        assertThat(parse(folder)).extracting(AlbumName::date, AlbumName::title).containsExactly(date, title);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1970, A [nft][Src = sbd] [GEN=1]          | {NFT=true, SRC=sbd, GEN=1}
            A [B] C                                   | {}
            1970, [NFT]                               | {NFT=true}
            xy77-05-08.sbd.taper.4321.sbeok.shnf      | {SBD=true, SHNID=4321}
            xy1990-07-23.123456.akg.414.aud.flac1644  | {AUD=true, SHNID=123456}
            xy1990-07-23.matrix.flac24                | {MTX=true}
            x2-1990-07-23.aud.flac16                  | {AUD=true}
            x21990-07-23.aud.flac16                   | {AUD=true}
            404-1990-07-23.sbd.77.shnf                | {SBD=true, SHNID=77}
            10kmoths1990-07-23.fm.shnf                | {FM=true}
            xy1990-07-23.fm.flac16 [FM=no]            | {FM=no}
            """)
    void findsOptions(String folder, String options) {
        assertThat(parse(folder).options()).hasToString(options);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Title 320KBPS            |      | Title
            Title (1999) - 320kbps   | 1999 | Title
            1999, Title (mp3, 320kbps) [NFT] | 1999 | Title
            1999, mp3 Title          | 1999 | Title
            Title (Live, mp3)        |      | Title (Live)
            Camp3 Songs              |      | Camp3 Songs
            mp3                      |      | mp3
            """)
    void dropsStripWords(String folder, String date, String title) {
        assertThat(AlbumName.parse(folder, List.of("320kbps", "MP3", " ")))
                .extracting(AlbumName::date, AlbumName::title)
                .containsExactly(date, title);
    }

    @Property(seed = "1", tries = 300)
    void anyTitleReadsBackFromTheStandardForm(@ForAll("titles") String title) {
        assertThat(parse("1977-05-08, " + title + " [SRC=SBD]"))
                .isEqualTo(new AlbumName("1977-05-08", title, true, Map.of("SRC", "SBD")));
    }

    @Provide
    Arbitrary<String> titles() {
        return Arbitraries.strings()
                .withChars("aé19,-(). ")
                .ofMaxLength(20)
                .map(String::strip)
                .filter(title -> !title.isEmpty());
    }

    @Test
    void everyNameHasATitle() {
        TextFuzz.run(
                name -> assertThat(AlbumName.parse("x" + name, List.of("mp3", "-"))
                                        .title() + "|" + parse(name + "1").title())
                        .doesNotStartWith("|")
                        .doesNotEndWith("|"),
                "1970-01-01, Title (mp3) [NFT] [SRC=SBD]",
                "y77-05-08.sbd.4321.shnf",
                "(1999) A",
                "A (1999)",
                "1999 - A");
    }

    private static AlbumName parse(String folder) {
        return AlbumName.parse(folder, List.of());
    }
}
