package musiclist.work.trade;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import musiclist.testing.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** ml reads its own workbook and web page as it reads its JSON. */
class OwnDocumentsTest extends TradeFixture {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "xlsx",
                "xlsx --tracks --sort date",
                "xlsx --columns +AUD,SRC,NFT,SHNID,added,folder,tracks",
                "xlsx --columns title,date,artist,SRC,AUD,SBD,NFT,SHNID",
                "html",
                "html --tracks --sort date --title 1977-05-08 --intro Moth",
                "html --sort title"
            })
    void theListHoldsWhatItsJsonHolds(String export) {
        flac("Moth [NL]/1977-05-08, Mill [AUD]/1.flac", 1);
        ml.write("Moth [NL]/1977-05-08, Mill [AUD]/album.ini", "album.notes[] = SBD wanted");
        flac("Moth [NL]/1977-05-08, Mill [SRC=FM] [NFT=2030-01-01]/1.flac", 3);
        flac("Moth [NL]/Tagged/1.flac", 4, "DATE=Summer tour", "ALBUM=<b>Hall</b> _x0041_", "ARTIST=Moth Trio");
        flac("Moth [NL]/loose.flac", 5);
        ml.folders("Moth [NL]/1977-05, =1+1", "Moth [NL]/197x, 'Til Dawn", "Moth [NL]/2017-07x, 007");
        ml.folders("Moth [NL]/mo78-01-02.sbd.taper.4982.shnf", "Moth [NL]/1979-01-02", "+44/-", "Søndag/May 1");
        scan();
        ml.script("export json --output list.json", "export " + export + " --output list");
        ml.run("forget", ml.root().toString());

        JsonNode read = ml.json("compare", "list");

        assertThat(theirs(read))
                .hasSize(11)
                .containsExactlyInAnyOrderElementsOf(theirs(ml.json("compare", "list.json")));
        assertThat(read.required("unreadable")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"list.xlsx", "list.html"})
    void aListWithoutAlbumsIsNoError(String file) {
        ml.folders("Moth/1977-05-08, Mill [NFT]");
        scan();
        ml.run("export", "--trade", "--output", file);

        assertThat(rows(ml.json("compare", file), "onlyMine")).containsExactly("Moth|1977-05-08|Mill");
    }

    @Test
    void aPageThatIsCutShortIsAnError() throws IOException {
        ml.folders("Moth/1977-05-08, Mill", "Moth/1977-05-09, Dock");
        scan();
        ml.run("export", "--output", "list.html");
        String page = Files.readString(ml.folder().resolve("list.html"));

        assertThat(compare(1, page.substring(0, page.lastIndexOf("<li class=\"album\"")))
                        .err())
                .contains("cut short");
    }

    private static List<String> theirs(JsonNode comparison) {
        return Json.rows(comparison.required("onlyTheirs"), "artist", "date", "title", "sources", "shnid", "nft");
    }
}
