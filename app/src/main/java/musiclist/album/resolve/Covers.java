package musiclist.album.resolve;

import java.util.ArrayList;
import java.util.List;
import musiclist.album.naming.SideFileKind;

/** The pictures that an album has. */
public final class Covers {

    private Covers() {}

    /** Returns the keys of the image files, and "embedded" if any audio file holds a picture. */
    public static List<String> describe(Layers layers) {
        List<String> covers = new ArrayList<>(layers.sideFiles());
        covers.removeIf(key -> SideFileKind.of(key) != SideFileKind.PICTURE);
        if (layers.audio().stream().anyMatch(AudioFile::cover)) {
            covers.add("embedded");
        }
        return covers;
    }
}
