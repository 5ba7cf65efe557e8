package musiclist.testing;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** What tests of the whole program share: an empty library, and short ways to fill it and to ask about it. */
public abstract class LibraryFixture {
    protected Ml ml;

    @BeforeEach
    final void makeEmptyLibrary(@TempDir Path folder) {
        ml = new Ml(folder);
    }

    protected final Path flac(String name, double seconds, String... tags) {
        return AudioFiles.flac(ml.path(name), seconds, tags);
    }

    /** Writes a second of untagged FLAC under each name. */
    protected final void tracks(String... names) {
        for (String name : names) {
            flac(name, 1);
        }
    }

    protected final JsonNode scan() {
        return ml.json("scan", "music");
    }

    protected final List<String> albums(String... fields) {
        return Json.rows(ml.json("find"), fields);
    }

    protected final List<String> allTracks(String... fields) {
        return Json.rows(ml.json("find", "--tracks"), fields);
    }
}
