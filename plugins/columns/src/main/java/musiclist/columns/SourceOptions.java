package musiclist.columns;

import java.util.List;
import java.util.Map;
import musiclist.api.Options;

/** Finds the options that name a kind of source, so that a list does not show the kind twice. */
public final class SourceOptions {
    private SourceOptions() {}

    /** Returns the kind of source that an option names, or an empty text. */
    public static String namedBy(String option, String value) {
        List<String> kinds = new Options(Map.of(option, value)).sources();
        return kinds.isEmpty() ? "" : kinds.get(0);
    }

    /** Returns whether an option names a kind of source and no more: {@code FM} and {@code SRC=FM}, not {@code FM=WXYZ}. */
    public static boolean saysOnlyKind(String option, String value) {
        String kind = namedBy(option, value);
        return !kind.isEmpty() && (!kind.equals(option) || Options.truth(value) != null);
    }
}
