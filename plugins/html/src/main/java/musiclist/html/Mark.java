package musiclist.html;

import java.util.ArrayList;
import java.util.List;
import musiclist.api.Album;
import musiclist.api.Options;
import musiclist.columns.Sources;

/**
 * An option as an album's row shows it.
 *
 * @param meaning the legend's text for it
 * @param source the kind of source that it names, or an empty text
 */
record Mark(String label, String meaning, String source) {
    /** Leaves out {@code SRC=SBD} beside {@code SBD}. */
    static List<Mark> all(Album album, PageSettings settings) {
        Options options = settings.shownOptions(album);
        List<Mark> marks = new ArrayList<>();
        for (String label : options.labels()) {
            String name = nameOf(label);
            String source = Sources.namedBy(name, options.values().getOrDefault(name, ""));
            boolean repeats = !source.equals(name) && Options.SOURCE_KINDS.contains(source) && options.isSet(source);
            if (!repeats) {
                marks.add(new Mark(label, settings.meaning(name), source));
            }
        }
        return marks;
    }

    static String nameOf(String label) {
        int equals = label.indexOf('=');
        return equals < 0 ? label : label.substring(0, equals);
    }
}
