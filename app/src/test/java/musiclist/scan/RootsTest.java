package musiclist.scan;

import static org.assertj.core.api.Assertions.assertThat;

import musiclist.testing.Json;
import musiclist.testing.LibraryFixture;
import musiclist.testing.Slashes;
import org.junit.jupiter.api.Test;

class RootsTest extends LibraryFixture {
    @Test
    void theFirstBareScanTakesTheCurrentFolder() {
        tracks("A/x/1.flac");
        ml.cd(ml.root()).run("scan");
        assertThat(Json.rows(ml.json("roots"), "name", "path", "online", "artists", "albums", "tracks"))
                .containsExactly("music|" + ml.root() + "|true|1|1|1");
    }

    @Test
    void exactlyTheListedRootsAreScanned() {
        ml.folders("A/x", "../two/B/y", "../three/C/z");
        ml.write(
                "ml.ini",
                "list.root[]=../two\nlist.root[]=\""
                        + Slashes.forward(ml.folder().resolve("three")) + "\"");
        scan();
        assertThat(albums("key")).containsExactly("y", "z");
    }

    @Test
    void listsThatNameEachOtherEndAndCountOnce() {
        ml.folders("A/x", "../two/B/y");
        ml.write("ml.ini", "list.root[]=.\nlist.root[]=../two\nlist.root[]=../two/");
        ml.write("../two/ml.ini", "list.root[]=.\nlist.root[]=../music");
        scan();
        ml.run("scan", "two");
        assertThat(albums("key")).containsExactly("x", "y");
    }

    @Test
    void theTitleComesFromTheIniUnlessScanOverridesIt() {
        ml.folders("A/x").write("ml.ini", "list.title = From the ini");
        scan();
        assertThat(ml.run("export", "text").out()).startsWith("From the ini\n");
        ml.run("scan", "music", "--title", "Typed");
        scan();
        assertThat(ml.run("export", "text").out()).startsWith("Typed\n");
    }

    @Test
    void excludeAndStripShapeTheScan() {
        ml.folders("A/Dusk 320kbps", "A/Demo one", "B [NL]/x");
        ml.write("ml.ini", "list.exclude[]=demo*\nlist.exclude[]=\"B [NL]\"\nlist.strip[]=320kbps");
        scan();
        assertThat(albums("key", "title")).containsExactly("Dusk 320kbps|Dusk");
    }

    @Test
    void aFolderInsideARootScansThatRootUnlessItHasAListOfItsOwn() {
        ml.folders("A/x", "A/y", "Box/B/z");
        scan();
        assertThat(ml.run("scan", "music/A").err()).contains("lies in the root");
        ml.write("Box/ML.INI", "list.title=Box");
        ml.run("scan", "music/Box");
        assertThat(Json.rows(ml.json("roots"), "name", "albums")).containsExactlyInAnyOrder("music|2", "Box|1");
    }

    @Test
    void namingAnAlbumAsARootLosesNothing() {
        tracks("A/x/1.flac", "A/y/1.flac");
        scan();
        ml.run("scan", "music/A/x", "--name", "Blue");
        assertThat(albums("disk", "key")).containsExactlyInAnyOrder("Blue|x", "music|y");
    }

    @Test
    void whatIsNoFolderFailsByName() {
        assertThat(ml.run(1, "scan", "nowhere").err()).contains("nowhere", "no such");
        assertThat(ml.json("roots")).isEmpty();
    }

    @Test
    void forgetDropsOneRootByNameOrPathAndLeavesItsFiles() {
        ml.folders("A/x", "../two/B/y");
        scan();
        ml.run("scan", "two", "--name", "Blue");
        assertThat(ml.run(1, "forget", "Red").err()).contains("music, Blue");
        ml.run("forget", "blue");
        assertThat(albums("key")).containsExactly("x");
        ml.run("forget", "./music/");
        assertThat(ml.json("find", "--artists")).isEmpty();
        assertThat(ml.path("A/x")).isDirectory();
    }

    @Test
    void aGlobMayHoldTheBracketsOfANameAndTakeAFolderWithAllBelowIt() {
        tracks("B [NL]/Demo 1/1.flac", "B [NL]/x/1.flac", "C/Junk/y/1.flac", "C/Take 2/1.flac", "C/Take 7/1.flac");
        ml.write("ml.ini", "list.exclude[]=B [NL]/Demo*\nlist.exclude[]=**/junk/**\nlist.exclude[]=Take [1-3]");
        scan();
        assertThat(albums("key")).containsExactly("x", "Take 7");
    }
}
