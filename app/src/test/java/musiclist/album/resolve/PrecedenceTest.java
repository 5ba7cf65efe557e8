package musiclist.album.resolve;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import musiclist.testing.Json;
import musiclist.testing.LibraryFixture;
import org.junit.jupiter.api.Test;

class PrecedenceTest extends LibraryFixture {
    @Test
    void namesAloneDescribeAnAlbum() {
        flac("Moth Parade [NL]/1970-01-01, Dusk [nft][SRC=SBD]/01 - Lamp.flac", 1.5);
        flac("Moth Parade [NL]/1970-01-01, Dusk [nft][SRC=SBD]/02 Wick.flac", 2.25);
        scan();
        assertThat(albums("artist", "date", "title", "options", "seconds", "duration"))
                .containsExactly("Moth Parade|1970-01-01|Dusk|{NFT:true,SRC:SBD}|3.75|00:00:04");
        assertThat(allTracks("trackNumber", "title")).containsExactly("1|Lamp", "2|Wick");
    }

    @Test
    void tagsOfTheFirstTrackBeatNamesAndAnEmptyTagIsNoValue() {
        flac("A/1970, Named/a.flac", 1, "TRACKNUMBER=2/2", "ALBUM=Other", "TITLE= ");
        flac(
                "A/1970, Named/b.flac",
                1,
                "TRACKNUMBER=1",
                "ALBUM=Tagged",
                "DATE=1971",
                "ARTIST=Guest",
                "ALBUMARTIST=Host");
        scan();
        assertThat(albums("artist", "date", "title")).containsExactly("Host|1971|Tagged");
        assertThat(allTracks("title", "artist", "album")).containsExactly("b|Guest|Tagged", "a|-|Other");
    }

    @Test
    void aTagThatRepeatsTheDateWithLessDetailLeavesIt() {
        flac("A/1977-05-08, Hall/1.flac", 1, "DATE=1977");
        scan();
        assertThat(albums("date")).containsExactly("1977-05-08");
    }

    @Test
    void theIniBeatsTagsAndOverridesOptionsOneByOne() {
        flac("A/Named [NFT] [AUD]/1.flac", 1, "ALBUM=Tagged", "ARTIST=Guest", "DATE=1971");
        ml.write(
                "A/Named [NFT] [AUD]/Album.INI",
                "[album]\ntitle=Typed\nartist=Owner\ndate=197x\noption[nft]=no\nnotes[]=Hiss\n");
        scan();
        assertThat(albums("artist", "date", "title", "options", "notes"))
                .containsExactly("Owner|197x|Typed|{NFT:false,AUD:true}|[Hiss]");
    }

    @Test
    void secondsBeatDurationWhichBeatsTheTracks() {
        tracks("A/1/a.flac", "A/2/a.flac", "A/3/a.flac");
        ml.write("A/1/album.ini", "album.seconds=10.5\nalbum.duration=45:00");
        ml.write("A/2/album.ini", "album.duration=1:00:01");
        ml.folders("A/4");
        scan();
        assertThat(albums("seconds")).containsExactly("10.5", "3601", "1", "-");
    }

    @Test
    void aBadIniLineIsNamedAndTheOthersApply() {
        ml.write("A/x/album.ini", "album.title=Kept\nnonsense\nalbum.titel=y\n");
        assertThat(ml.run("scan", "music").err()).contains("A/x/album.ini:2:", "A/x/album.ini:3:");
        assertThat(albums("title")).containsExactly("Kept");
    }

    @Test
    void anArtistsIniBeatsItsFolderAndSeeAlsoResolvesToKeys() {
        ml.folders("Moths [NL]/x", "[untitled]/x");
        ml.write(
                "Moths [NL]/artist.ini",
                "artist.name=Moth Parade\nartist.country=NO\nartist.seeAlso[]=wick\nartist.seeAlso[]=nobody");
        ml.write("Wick Trio/artist.ini", "artist.key=wick\nartist.notes[]=Split in 1980");
        scan();
        assertThat(Json.rows(ml.json("find", "--artists"), "key", "altKey", "name", "country", "notes", "seeAlso"))
                .containsExactlyInAnyOrder(
                        "Moths [NL]|-|Moth Parade|NO|[]|[Wick Trio]",
                        "Wick Trio|wick|Wick Trio|-|[Split in 1980]|[]",
                        "[untitled]|-|[untitled]|-|[]|[]");
        assertThat(albums("artist")).contains("Moth Parade");
    }

    @Test
    void whyNamesEachLayerBesideThoseItBeat() {
        flac("A/Named/01 File.flac", 1, "ALBUM=Tagged", "TITLE=Song");
        ml.write("A/Named/album.ini", "album.title=Typed");
        scan();
        assertThat(ml.run("show", "--why").out())
                .contains("ini, over tag \"Tagged\", over name \"Named\"", "tag, over name \"File\"");
        JsonNode why = ml.json("show", "--why").get(0).get("why");
        assertThat(Json.rows(why.get("title"), "layer", "value"))
                .containsExactly("ini|Typed", "tag|Tagged", "name|Named");
    }
}
