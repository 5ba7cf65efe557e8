package musiclist.album.sidefiles.info;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import musiclist.album.naming.SourceKind;
import musiclist.api.Fact;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the tables, a backslash ends a line of the info text. */
class InfoTextTest {
    private static final String HEAD = "The Kites\nOld Mill\nDelft, Netherlands\nMay 8, 1977\n\n";

    @Test
    void readsAllFacts() {
        String text =
                HEAD + "Source: soundboard\nLineage: reel > DAT > FLAC\nTaped by Ida Marsh\n\nd1t01 Opener [7:55]";
        Map<Fact, String> facts = Map.of(
                Fact.VENUE, "Old Mill",
                Fact.CITY, "Delft, Netherlands",
                Fact.LINEAGE, "reel > DAT > FLAC",
                Fact.TAPER, "Ida Marsh");
        assertThat(InfoText.parse(text, ""))
                .isEqualTo(new InfoText(List.of("The Kites", "Old Mill"), "1977-05-08", facts, SourceKind.SBD));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            The Kites\\8 May 1977\\Wold, OH\\Old Mill                           | The Kites | Old Mill | Wold, OH
            The Kites\\\\Old Mill\\\\Wold, OH\\\\8 May 1977                     | The Kites | Old Mill | Wold, OH
            The Kites\\Old Mill\\12 Quay Street\\Wold, OH 44101\\1977-05-08     | The Kites | Old Mill | Wold, OH
            The Kites\\Old Mill\\Wold\\Germany\\1977-05-08                      | The Kites | Old Mill | Wold, Germany
            The Kites\\Old Mill\\Wold, Ohio USA\\1977-05-08                     | The Kites | Old Mill | Wold, Ohio, USA
            The Kites\\Old Mill\\Wold Ohio\\1977-05-08                          | The Kites | Old Mill | Wold Ohio
            The Kites - 1977-05-08 - Old Mill - Wold, OH (SBD)                  | The Kites | Old Mill | Wold, OH
            The Kites, 5/28/77, Old Mill, Wold, OH, late show, 2CDR             | The Kites | Old Mill | Wold, OH
            The Kites, Town Hall, Leeds, 8 May 1977                             | The Kites | Town Hall | Leeds
            The Kites 1977-05-08 Town Hall East Leeds UK                        | The Kites | Town Hall East | Leeds UK
            The Kites live at the Old Mill, Leeds, 8 May 1977                   | The Kites | Old Mill | Leeds
            The Kites Live at the Leeds Arena 1977-05-08                        | The Kites | Leeds Arena | Leeds
            The Kites\\"Low Tide"\\Spring Tour\\Leeds, UK\\1977-05-08           | The Kites | | Leeds, UK
            The Kites\\Leeds, UK\\1977-05-08\\Ida Marsh - guitar                | The Kites | | Leeds, UK
            The Kites\\Leeds, UK\\1977-05-08\\\\Opener\\Dance Hall\\Gull\\Tide  | The Kites | | Leeds, UK
            The Kites, 5/28/77, Wold, OH\\loud, in a small club                 | The Kites | | Wold, OH
            The Kites\\Town Hall, Nether Wold\\1977-05-08                       | The Kites | Town Hall | Nether Wold
            *** The Kites ***\\=====\\9:30 Club\\Wold, OH.\\1977-05-08          | The Kites | 9:30 Club | Wold, OH
            the kites\\old mill\\wold, oh\\1977-05-08                           | the kites | old mill | wold, oh
            Denver\\Town Hall\\Wold, OH\\1977-05-08                             | Denver | Town Hall | Wold, OH
            Gull Club\\Town Hall\\Wold, OH\\1977-05-08                          | Gull Club | Town Hall | Wold, OH
            Ida Hall Trio\\Wold, OH\\1977-05-08                                 | Ida Hall Trio | | Wold, OH
            Linden Park\\Wold, OH\\1977-05-08                                   | | | Wold, OH
            Marsh Hall\\Wold College\\Wold, OH\\1977-05-08                      | | Marsh Hall | Wold, OH
            1977-05-08 Old Mill, Wold, OH                                       | | Old Mill | Wold, OH
            Old Mill, Wold, OH\\1977-05-08                                      | | | Wold, OH
            *** DO NOT SELL ***\\\\The Kites\\Old Mill\\Wold, OH\\1977-05-08    | The Kites | Old Mill | Wold, OH
            Please Do Not Convert To MP3\\The Kites\\Wold, OH\\1977-05-08       | The Kites | | Wold, OH
            For Trade Only\\gulls.org\\The Kites\\Wold, OH\\1977-05-08          | The Kites | | Wold, OH
            Bo and the Old Reels Present\\The Kites\\Wold, OH\\1977-05-08       | The Kites | | Wold, OH
            Bo proudly presents The Kites\\Old Mill\\Wold, OH\\1977-05-08       | The Kites | Old Mill | Wold, OH
            Bo Pike Presents: The Kites\\Old Mill\\Wold, OH\\1977-05-08         | The Kites | Old Mill | Wold, OH
            The Attic Reels Volume 57\\The Kites\\Old Mill\\Wold, OH            | The Kites | Old Mill | Wold, OH
            A Gull Production\\The Kites\\Old Mill\\Wold, OH                    | The Kites | Old Mill | Wold, OH
            Show Information\\\\The Kites\\Old Mill\\Wold, OH                   | The Kites | Old Mill | Wold, OH
            Unknown Artist\\Town Hall\\Wold, OH\\1977-05-08                     | | Town Hall | Wold, OH
            The Kites\\Capacity 2000\\Wold, OH\\1977-05-08                      | The Kites | | Wold, OH
            Hi all,\\\\The Kites\\Old Mill\\Wold, OH\\1977-05-08                | The Kites | Old Mill | Wold, OH
            LONG LIVE REELS\\\\The Kites\\Old Mill\\Wold, OH\\1977-05-08        | | Old Mill | Wold, OH
            The Birthday Present\\Old Mill\\Wold, OH\\1977-05-08                | The Birthday Present | Old Mill | Wold, OH
            The Kites\\2nd Night\\Sold Out\\Wold, OH\\1977-05-08                | The Kites | | Wold, OH
            The Kites\\Supporting Glass Ferry\\Wold, OH\\1977-05-08             | The Kites | | Wold, OH
            The Kites\\w/ Ida Marsh\\Wold, OH\\1977-05-08                       | The Kites | | Wold, OH
            The Kites\\Old Mill\\Wold, OH\\on June 5, 2004                      | The Kites | Old Mill | Wold, OH
            The Kites\\1977-05-08\\\\I drove up from my home, Wold, OH          | The Kites | |
            Band: The Kites\\Venue: Old Mill\\City: Wold\\State: OH             | The Kites | Old Mill | Wold, OH
            █ Artist....: The Kites █\\█ Venue.....: Old Mill, Leeds █          | The Kites | Old Mill | Leeds
            Artist - The Kites\\Venue - unknown\\Location - Wold, OH            | The Kites | | Wold, OH
            The Kites\\1977-05-08\\Location: left of the stage, row C           | The Kites | |
            The Kites\\\\1. A\\2. B\\\\Recorded 8 May 1977\\at Old Mill, Leeds  | The Kites | Old Mill | Leeds
            """)
    void readsTheNames(String text, @Nullable String artist, @Nullable String venue, @Nullable String city) {
        InfoText info = InfoText.parse(lines(text), "");
        assertThat(info.artist()).isEqualTo(artist == null ? "" : artist);
        assertThat(info.facts().get(Fact.VENUE)).isEqualTo(venue);
        assertThat(info.facts().get(Fact.CITY)).isEqualTo(city);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Wold, OH\\5/8/77                                   | 1977-05-08
            Wold, OH\\5.8.77                                   | 1977-05-08
            Wold, OH\\9.14.02                                  | 2002-09-14
            Wold, OH\\05.08.1977                               | ''
            Wold, OH\\03-04-05                                 | ''
            Leeds, UK\\05/08/1977                              | 1977-08-05
            Leeds, UK\\5/8/77                                  | ''
            Tokyo, Japan\\05/08/77                             | ''
            Wold, OH\\5/8/77 (Friday)                          | 1977-08-05
            Leeds, UK\\Sunday 05/08/77                         | 1977-05-08
            Leeds, UK\\5/8/77\\\\tk77-05-08d1t01.flac          | 1977-05-08
            Leeds, UK\\5/8/77\\\\Filler: 5/22/77               | 1977-05-08
            Leeds, UK\\May 8 (9?), 1977                        | 1977-05-08
            Leeds, UK\\May 1977                                | 1977-05
            Leeds, UK\\8 May 1977\\9 May 1977                  | 1977-05
            Leeds, UK\\8 May 1977\\\\2 June 2009               | 1977-05-08
            Leeds, UK\\Transferred on 2 June 2009              | ''
            Leeds, UK\\Rip date: 2009-06-02\\Date: 8 May 1977  | 1977-05-08
            Genre: Rock\\Date: 2009-06-02                      | ''
            """)
    void readsTheDate(String text, String date) {
        assertThat(InfoText.parse("The Kites\n" + lines(text), "").date()).isEqualTo(date);
    }

    @Test
    void aKnownDateSettlesTheOrderAndNothingElse() {
        String text = "The Kites\nWold, OH\n5/8/77";
        assertThat(InfoText.parse(text, "1977-08-05").date()).isEqualTo("1977-08-05");
        assertThat(InfoText.parse(text, "1977-08").date()).isEqualTo("1977-08-05");
        assertThat(InfoText.parse(text, "1980-01-01").date()).isEqualTo("1977-05-08");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Source: DSBD > DAT                                    | SBD
            Source: SBD > DAT (AUD patch in the encore)           | SBD
            Source: SBD patched with AUD                          | SBD
            Source: SBD\\Patch source: AUD                        | SBD
            Source:\\Schoeps MK4 > DAT, 10 ft in front of SBD     | AUD
            Source: audience (not a soundboard)                   | AUD
            Sony ECM-909 > cassette                               | AUD
            A fine audience tape that sounds like a board tape.   | AUD
            Source: SBD + AKG 480                                 | MTX
            Matrix\\Source 1: SBD\\Source 2: AUD                  | MTX
            Source: SBD > FM > cassette                           | FM
            Quality: A+ soundboard                                | SBD
            Radio broadcast                                       | FM
            Source 1: SBD\\Source 2: AUD                          |
            Lineage: vinyl > Shure M97 > WAV                      |
            Lineage: cassette > Nak Dragon > MAC > FLAC           |
            My friend had a radio broadcast of the night before.  |
            Radio Days                                            |
            1. Audience Tape\\2. FM                               |
            A soundboard recording of this night also exists, and it is said to be better. |
            """)
    void readsTheKindOfSource(String text, @Nullable SourceKind kind) {
        assertThat(InfoText.parse(HEAD + lines(text), "").source()).isEqualTo(kind);
    }

    @Test
    void aVenuesNameIsNoKindOfSource() {
        InfoText info = InfoText.parse("The Kites\nThe Matrix\nWold, OH\n1977-05-08\nSoundboard", "");
        assertThat(info.source()).isEqualTo(SourceKind.SBD);
        assertThat(info.facts()).containsEntry(Fact.VENUE, "The Matrix");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Lineage\\reel > DAT                              | reel > DAT
            Lineage: reel >\\   DAT > FLAC\\Enjoy            | reel > DAT > FLAC
            Source: SBD > reel\\Transfer: reel > FLAC        | SBD > reel; reel > FLAC
            Source: SBD\\Transfer: reel - DAT - WAV - FLAC   | reel - DAT - WAV - FLAC
            Lineage: unknown\\\\cassette > CDR               | cassette > CDR
            01. Zoom > Wave\\02. Opener > Closer             |
            """)
    void readsTheLineage(String text, @Nullable String lineage) {
        assertThat(InfoText.parse(HEAD + lines(text), "").facts().get(Fact.LINEAGE))
                .isEqualTo(lineage);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Taper: Ida Marsh <ida@example.com>               | Ida Marsh
            Taped & transferred by: I. M. Marsh (row C)      | I. M. Marsh
            Recorded by Ida Marsh and Bo Pike from row C     | Ida Marsh and Bo Pike
            Source: AUD > DAT; taped by Ida Marsh.           | Ida Marsh
            Recorded by: Zoom H4n                            |
            Recorded by Roland R-05                          |
            Taper: handheld recorder                         |
            Recorded by: Sony D6\\Taper: Roland Pike         | Roland Pike
            Taper: wishes to remain anonymous                |
            Taper: Thanks to the original taper              |
            Recorded by permission of the band               |
            Taper: gull77                                    | gull77
            Taper: unknown                                   |
            Taped by a friend                                |
            Transferred by Ida Marsh                         |
            The opener was first recorded by Ida Marsh.      |
            """)
    void readsTheTaper(String text, @Nullable String taper) {
        assertThat(InfoText.parse(HEAD + lines(text), "").facts().get(Fact.TAPER))
                .isEqualTo(taper);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "; made on May 3, 2009\n0123456789abcdef0123456789abcdef *tk1977-05-08d1t01.flac",
                "01 Opener.flac:0123456789abcdef0123456789abcdef\n02 Closer.flac:0123456789abcdef0123456789abcdef",
                "Downloaded from http://tracker.example\nJoin us, it is free!",
                "Exact Audio Copy V1.0 from 2. May 2011\n\nThe Kites / Town Hall, Leeds",
                "X Lossless Decoder version 20090503\n\nThe Kites / Town Hall, Leeds",
                "length  expanded size  cdr  filename\n5:01.20  53141804 B  ---  tk1977-05-08d1t01.shn",
                "Gull Public License\nVersion 2, 8 May 1991\n\n1. Copying\n2. Warranty",
                "On the 4th of July 1969\nRadio playing in the hall",
                "The Kites\nLow Tide\n\nI went down to Wold, Ohio\nOn the 4th of July 1969\nRadio playing in the hall",
                "Low Tide\nLeeds, May 3, 1969\n\n[Chorus]\nLow tide, low tide",
                "Dear Bo,\n\nhere are the discs. See you in Wold, OR\non June 5, 2004 at the Gull Ballroom.\n\nCheers, Ida",
                "Wold, OH\nJune 5, 2004\n\nDear Bo,\nthe discs are in the post.",
                "The Kites\n\nThe band was formed on 3 May 1969 in\nLeeds, England\nand soon moved south.",
                "From: Bo\nDate: 3 May 2004\nSubject: discs\n\nBo Pike\nWold, OH",
                "Order confirmation\nGull Records\nLeeds, UK\nMarch 3, 2011",
                "Review by Bo Pike\nMay 10, 1977",
                "The Kites\nTour dates 1977\n\nMay 8, 1977 Leeds, UK\nMay 9, 1977 Hull, UK",
                "README\nGull Player\n2009-05-03",
                "Dance Hall\n\nI walked along the quay\nAnd the tide was low\nDown in Leeds, England\nLong ago"
            })
    void otherTextsGiveNothing(String text) {
        assertThat(InfoText.parse(text, "")).isSameAs(InfoText.NONE);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "01. Opener\n02. Closer",
                "Source: SBD",
                "Downloaded from http://tracker.example\n\n" + HEAD,
                HEAD + "tk1977-05-08d1t01.flac:0123456789abcdef0123456789abcdef"
            })
    void theseAreInfoTexts(String text) {
        assertThat(InfoText.parse(text, "")).isNotSameAs(InfoText.NONE);
    }

    private static String lines(String text) {
        return text.replace('\\', '\n');
    }
}
