package musiclist.resolve;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import musiclist.text.FileNames;

/** The pictures that an album has. */
public final class Covers {
    private static final Set<String> IMAGES = Set.of("jpg", "jpeg", "png", "gif", "webp", "bmp", "tif", "tiff");

    private Covers() {}

    /** Returns the keys of the image files, and "embedded" if any audio file holds a picture. */
    public static List<String> describe(Layers layers) {
        List<String> covers = new ArrayList<>(layers.sideFiles());
        covers.removeIf(key -> !IMAGES.contains(FileNames.extension(key)));
        if (layers.audio().stream().anyMatch(AudioFile::cover)) {
            covers.add("embedded");
        }
        return covers;
    }
}
