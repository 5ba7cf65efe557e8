package musiclist.work.trade;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.util.List;
import musiclist.testing.Json;
import musiclist.testing.Ml;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Lists as traders type and paste them. A tilde stands for a line break. */
class TextListTest extends TradeFixture {
    @BeforeEach
    void oneShow() {
        ml.folders("Glass Ferry/gf1970-01-02.sbd");
        scan();
    }

    private List<String> read(String list, String... flags) {
        return Json.rows(
                compare(list.replace('~', '\n'), flags).get("onlyTheirs"), "artist", "date", "title", "sources");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            Moth - 1977-05-08 (SBD)                               => Moth|1977-05-08||[SBD]
            Moth -1977-05-08 (MP3)                                => Moth|1977-05-08||[]
            Moth – 1977.05.08 – Delft, NL                         => Moth|1977-05-08|Delft, NL|[]
            Moth - Old Mill - 8 May 1977 [AUD]                    => Moth|1977-05-08|Old Mill|[AUD]
            12. Moth 25/12/77 Old Mill                            => Moth|1977-12-25|Old Mill|[]
            > * **Moth** | 1977-05-08 | Old Mill | FM             => Moth|1977-05-08|Old Mill|[BRD]
            Moth,1977-05-08,Old Mill,SBD                          => Moth|1977-05-08|Old Mill|[SBD]
            AC/DC - 5/28/77 - Old Mill (SBD/AUD)                  => AC/DC|1977-05-28|Old Mill|[MTX]
            Moth - 1977-xx-xx                                     => Moth|1977-xx-xx||[]
            Blue Sunday - 1977-05-08                              => Blue Sunday|1977-05-08||[]
            Moth~Sun - 1977-05-08                                 => Moth|1977-05-08||[]
            Moth~May 1980 Rehearsals                              => Moth|1980-05|Rehearsals|[]
            Moth~1977-05-08~Slack Water (1975)                    => Moth|1977-05-08||[]
            Moth - Low Tide (1979)                                => Moth|1979|Low Tide|[]
            Moth - 198x - Radio Session [SRC=BRD] (FLAC/MP3)      => Moth|198x|Radio Session|[BRD]
            Glass Ferry - Low Tide                                => Glass Ferry|-|Low Tide|[]
            1977-05-08 Glass Ferry - Old Mill                     => Glass Ferry|1977-05-08|Old Mill|[]
            1977-05-08 - Moth - Town Hall, Delft                  => Moth|1977-05-08|Town Hall, Delft|[]
            gf77-05-08.aud.flac16                                 => Glass Ferry|1977-05-08|gf77-05-08.aud.flac16|[AUD]
            Moth~1977~05-08 Old Mill                              => Moth|1977-05-08|Old Mill|[]
            Moth - 1977~1977-05-08                                => Moth|1977-05-08||[]
            My shows~~Moth:~Town Hall, Delft 1977-05-08           => Moth|1977-05-08|Town Hall, Delft|[]
            Artist: Moth~Date: 8 May 1977~Venue: Hall~Source: SBD => Moth|1977-05-08||[SBD]
            Want list from Tapes (1 album)~~Moth - Low Tide       => Moth|-|Low Tide|[]
            NEW! Moth - 1977-05-08                                => Moth|1977-05-08||[]
            [SBD] Moth - 1977-05-08                               => Moth|1977-05-08||[SBD]
            Moth~CD-101 1977-05-08 Mill                           => Moth|1977-05-08|Mill|[]
            Moth~770508 Mill                                      => Moth|1977-05-08|Mill|[]
            Moth 1977 05 08 Mill                                  => Moth|1977-05-08|Mill|[]
            Moth~00/00/76 Mill                                    => Moth|1976-xx-xx|Mill|[]
            Glass Ferry live 1977-05-08                           => Glass Ferry|1977-05-08||[]
            003 Moth - 1977-05-08                                 => Moth|1977-05-08||[]
            GF 5/28/77                                            => Glass Ferry|1977-05-28||[]
            Moth~??/??/68 Old Mill                                => Moth|1968-xx-xx|Old Mill|[]
            Dates are mm/dd/yy~~Moth~5/xx/70 Old Mill             => Moth|1970-05-xx|Old Mill|[]
            Moth~Ithaca, NY 19.09.78 FM                           => Moth|1978-09-19|Ithaca, NY|[BRD]
            Moth at the Lamp - 1977-05-08 - Delft                 => Moth at the Lamp|1977-05-08|Delft|[]
            [TR][TD]Moth[/TD][TD]1977-05-08[/TD][TD]Mill[/TD][/TR] => Moth|1977-05-08|Mill|[]
            Glass Ferry,~Date,Venue~1977-05-08,Mill               => Glass Ferry|1977-05-08|Mill|[]
            """)
    void aLineNamesAnAlbum(String list, String album) {
        assertThat(read(list)).containsExactly(album);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Last updated 2020-01-05",
                "Posted by Ada on May 8, 2011",
                "I saw them on 1977-05-08 and it was loud",
                "1977-05-08 was the best night",
                "On 3 Jan 2020, Ada wrote:",
                "Date: Mon, 3 Jan 2011 10:00:00 +0100",
                "Hi Ada - here is my list",
                "Slack Water - Signal Lamp",
                "Slack Water (1972-08-27)",
                "Copyright 2011",
                "Date Added: 2003-01-15",
                "Mastered by Ada Reed 2005-06-17",
                "Joined: 12 Mar 2005",
                "[1] Last played 12/29/1996.",
                "[quote=Ada]anyone have 1973-06-10?[/quote]",
                "Subject: Trade list 2011-01-04",
                "01. Slack Water~02. Signal Lamp - 1972-08-27~03. Last Crossing",
                "Set 1: Slack Water > Signal Lamp"
            })
    void proseAndSetlistsAreNoAlbums(String lines) {
        JsonNode result = compare("Moth - 1977-05-08\n" + lines.replace('~', '\n') + "\n\nMoth - 1978-03-25");

        assertThat(rows(result, "onlyTheirs")).containsExactly("Moth|1977-05-08|", "Moth|1978-03-25|");
        assertThat(result.get("unreadable").size() + result.get("passedOver").size())
                .isEqualTo(lines.split("~", -1).length);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            101 | Moth | 1977-05-08~102 | 311 | 1977-05-09                                   => Moth/311
            7 Moth 1977-05-08~43 3 Lamps 1977-05-09~58 Ebb 1977-05-10~90 Ebb 1977-05-11      => Moth/3 Lamps/Ebb/Ebb
            2 Lamps 1977-05-08~3 Trams 1977-05-09~Moth 1977-05-10                            => 2 Lamps/3 Trams/Moth
            Moth - 1977-05-08~Lamp Theater - 1977-05-09~Ebb - 1977-05-10                     => Moth/Lamp Theater/Ebb
            Boston - 1977-05-08~Berlin - 1977-05-09~Chicago - 1977-05-10                     => Boston/Berlin/Chicago
            Moth~Paris 1977-05-08~Town Hall 1977-05-09 2CD~Leeds 1977-05-10~Mill 1977-05-11  => Moth/Moth/Moth/Moth
            Moth~1977-05-08~  a few dropouts~Ebb~1977-05-09~Source: FM~Lamp~1977-05-10       => Moth/Ebb/Lamp
            Moth~1977-05-08 Mill~~Lamp Theater~1977-05-09 Delft                              => Moth/Lamp Theater
            Moth~1977-05-08~Town Hall~1977-05-09~Concert Hall                                => Moth/Moth
            Moth~  1977-05-08~  some hiss~Ebb~  1977-05-09                                   => Moth/Ebb
            1977-05-08  Moth  Mill~1977-05-09  Ebb  Town Hall                                => Moth/Ebb
            Moth: 1977-05-08 Mill; 1977-05-09 Delft                                          => Moth/Moth
            [B]Moth[/B]~[LIST=1][*]1977-05-08 Mill[*]1977-05-09 Delft[/LIST]                 => Moth/Moth
            Moth~Date,Venue~1977-05-08,Mill~Ebb~1977-05-09,Delft                             => Moth/Ebb
            """)
    void eachShowGetsItsArtist(String list, String artists) {
        assertThat(Json.rows(compare(list.replace('~', '\n')).get("onlyTheirs"), "artist"))
                .containsExactlyInAnyOrder(artists.split("/", -1));
    }

    @Test
    void greetingsAndSignaturesAreRemarks() {
        JsonNode result = compare("""
                Hello, this is what I have. Ask for anything you like.

                [list]
                Moth - 1977-05-08
                [/list]

                I can send 5/9 too

                Cheers,
                Ada

                ada@example.org
                """);

        assertThat(Json.rows(result.get("passedOver"), "line", "kind"))
                .containsExactly("1|remark", "9|remark", "10|remark", "12|remark");
        assertThat(Json.rows(result.get("unreadable"), "line")).containsExactly("7");
    }

    @Test
    void headingsNameTheArtistAndSongsDoNot() {
        assertThat(
                        read(
                                "Moth~1977-05-08~Slack Water~Signal Lamp~~1977-05-09~Ebb~~1977-05-10 & 1977-05-11~The Night Trams~1981-11-26"))
                .containsExactly(
                        "Moth|1977-05-08||[]",
                        "Moth|1977-05-09||[]",
                        "Moth|1977-05-10||[]",
                        "Moth|1977-05-11||[]",
                        "The Night Trams|1981-11-26||[]");
    }

    @Test
    void itSaysHowItReadTheListAndWhatItCouldNot() {
        Ml.Result result = compare(0, "Moth - 1977-05-08\n1. Slack Water\n2. Ebb\nMoth - 1977-02-31\n");

        assertThat(result.err()).contains("Read 1 album from lines of text. Passed over lines 2-3 (setlist).");
        assertThat(result.out()).contains("4  \"1977-02-31\" is no date  Moth - 1977-02-31");
    }

    @Test
    void theNoteNamesALineOnce() {
        assertThat(compare(0, "Moth - 1977-05-08\n[*]1. Slack Water[*]2. Ebb\n").err())
                .contains("Passed over line 2 (setlist).");
    }

    @Test
    void aTableLosesTheColoursOfATerminal() {
        assertThat(read("Artist,Date~\033[32mMoth\033[0m,1977-05-08")).containsExactly("Moth|1977-05-08||[]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1977-05-13/14", "May 13-14, 1977", "13+14.05.1977", "5/13-14/77", "13-14 May 1977"})
    void twoNightsMayShareMonthAndYear(String nights) {
        assertThat(read("Moth " + nights + " Mill"))
                .containsExactly("Moth|1977-05-13|Mill|[]", "Moth|1977-05-14|Mill|[]");
    }

    @Test
    void bareDatesNeedAnArtist() {
        String tour = "1970/01/02\n1970/01/03\n";

        assertThat(compare(1, tour).err()).contains("--artist NAME");
        assertThat(read(tour, "--artist", "Glass Ferry")).containsExactly("Glass Ferry|1970-01-03||[]");
        assertThat(compare(2, "Moth - 05/08/77").err()).contains("--date-order");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ".~./Moth~./Moth/1977-05-08, Mill~./Moth/1977-05-08, Mill/CD1/01.flac~./Moth/1977-05-08, Mill/a.txt~./Moth/Ebb/1.mp3",
                "Moth/1977-05-08, Mill~Moth/Ebb",
                "\033[01;34mMoth/1977-05-08, Mill\033[0m~Moth/Ebb",
                "D:\\Music\\Moth~D:\\Music\\Moth\\1977\\05-08 Mill~D:\\Music\\Moth\\1977\\05-08 Mill\\1.flac~D:\\Music\\Moth\\Ebb\\1.mp3",
                ".:~Moth~~./Moth:~'1977-05-08, Mill'~Ebb~~'./Moth/1977-05-08, Mill':~1.flac~~./Moth/Ebb:~1.mp3",
                "Moth:~total 8~drwxr-xr-x 2 a a 4096 May  8  2011 1977-05-08, Mill~drwxr-xr-x 2 a a 4096 May  8 10:00 Ebb~~Moth/Ebb:",
                ".~└── Moth~    ├── 1977-05-08, Mill~    │   └── 1.flac~    └── Ebb~~3 directories, 1 file",
                "Folder PATH listing~D:.~\\---Moth~    +---1977-05-08, Mill~    |       1.flac~    |~    \\---Ebb",
                " Directory of D:\\Moth~~05/08/2011  10:00 AM    <DIR>          1977-05-08, Mill~05/08/2011  10:00 AM    <DIR>          Ebb",
                "#EXTM3U~#EXTINF:1,Moth - A~/home/ada/Moth/1977-05-08, Mill/1.flac~#EXTINF:1,Moth - B~file:///m/Moth/E%62b/1.mp3"
            })
    void aFolderListingNamesEachAlbumOnce(String listing) {
        assertThat(read(listing)).containsExactly("Moth|1977-05-08|Mill|[]", "Moth|-|Ebb|[]");
    }

    @Test
    void aDashIsStandardInput() {
        byte[] list = "\uFEFFSøndag - 1994-07-02\rGlass Ferry - 1970-01-02\r".getBytes(UTF_16LE);

        JsonNode result = ml.start(new ByteArrayInputStream(list), "compare", "-", "--json")
                .json();

        assertThat(rows(result, "onlyTheirs")).containsExactly("Søndag|1994-07-02|");
        assertThat(rows(result, "same")).containsExactly("Glass Ferry|1970-01-02|");
        assertThat(ml.script(2, "compare -").err()).contains("Name a file");
    }

    @Test
    void whatTheyWantIsNotWhatTheyHave() {
        JsonNode result = compare("Moth - 1977-05-08\n\nWANT LIST:\nGlass Ferry - 1970-01-02\n");

        assertThat(rows(result, "onlyTheirs")).containsExactly("Moth|1977-05-08|");
        assertThat(result.get("same")).isEmpty();
        assertThat(Json.rows(result.get("passedOver"), "line", "kind")).containsExactly("3|heading", "4|wanted");
        assertThat(Json.rows(ml.json("find", "--list", LIST), "date")).containsExactly("1970-01-02");
    }

    @Test
    void etreeNamesMayStandSideBySide() {
        assertThat(rows(compare("gf77-05-08.sbd  gf77-05-09.aud"), "onlyTheirs"))
                .containsExactly("Glass Ferry|1977-05-08|gf77-05-08.sbd", "Glass Ferry|1977-05-09|gf77-05-09.aud");
    }
}
