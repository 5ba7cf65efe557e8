package musiclist.html;

import java.util.ArrayList;
import java.util.List;
import musiclist.api.Album;
import musiclist.api.Options;
import musiclist.columns.SourceOptions;

/**
 * An option as an album's row shows it.
 *
 * @param meaning the legend's text for it
 * @param source the kind of source that it names, or an empty text
 */
record OptionLabel(String label, String meaning, String source) {
    /** Leaves out {@code SRC=SBD} beside {@code SBD}. */
    static List<OptionLabel> all(Album album, PageSettings settings) {
        Options options = settings.shownOptions(album);
        List<OptionLabel> marks = new ArrayList<>();
        for (String label : options.labels()) {
            String name = nameOf(label);
            String source = SourceOptions.namedBy(name, options.values().getOrDefault(name, ""));
            boolean repeats = !source.equals(name) && Options.SOURCE_KINDS.contains(source) && options.isSet(source);
            if (!repeats) {
                marks.add(new OptionLabel(label, settings.meaning(name), source));
            }
        }
        return marks;
    }

    static String nameOf(String label) {
        int equals = label.indexOf('=');
        return equals < 0 ? label : label.substring(0, equals);
    }
}
