package musiclist.command;

import java.util.List;
import musiclist.testing.AudioFiles;
import musiclist.testing.Json;
import musiclist.testing.LibraryFixture;
import org.junit.jupiter.api.BeforeEach;

/** Four albums by two artists, already scanned. */
abstract class Shelf extends LibraryFixture {
    static final String LEEDS = "Moth Parade [NL]/1977-05-08, Leeds [AUD]";
    static final String DUSK = "Moth Parade [NL]/198x, Dusk [NFT]";

    @BeforeEach
    final void fillShelf() {
        flac(LEEDS + "/01 Lamp.flac", 3);
        flac(LEEDS + "/02 Wick.flac", 5);
        AudioFiles.mp3(ml.path(DUSK + "/01 Lamp.mp3"), 1);
        flac("Zoë/1969, Été [SRC=AUD] [GEN=1]/01 Soot.flac", 2);
        ml.folders("Zoë/Tape");
        scan();
    }

    /** Returns the titles of what a find lists, given its arguments with spaces between. */
    final List<String> titles(String arguments) {
        return Json.rows(ml.json(("find " + arguments).split(" ", -1)), "title");
    }
}
