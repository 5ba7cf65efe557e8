package musiclist.album.naming;

import java.util.Locale;
import java.util.Map;
import musiclist.base.text.Texts;
import org.jspecify.annotations.Nullable;

/** Finds the kinds of source that a name gives without square brackets: {@code Reno, NV SBD}, {@code (aud)}. */
final class SourceInName {

    private SourceInName() {}

    /** Adds them to the options that lack them. Only a show's name may say FM, or use small letters, outside brackets. */
    static void add(String name, boolean show, Map<String, String> options) {
        int start = 0;
        for (int at = 0; at <= name.length(); at++) {
            if (!Character.isLetterOrDigit(Texts.charAt(name, at))) {
                int length = at - start;
                boolean possible = length >= 2 && "aAdDfFmMpPsS".indexOf(name.charAt(start)) >= 0;
                SourceKind kind = possible ? kindAt(name, start, at, show) : null;
                if (kind != null) {
                    options.putIfAbsent(kind.name(), "true");
                }
                start = at + 1;
            }
        }
    }

    private static @Nullable SourceKind kindAt(String name, int start, int end, boolean show) {
        String word = name.substring(start, end);
        String lower = word.toLowerCase(Locale.ROOT);
        SourceKind kind = SourceKind.ofWord(lower);
        if (kind == null
                || SourceNegation.isBefore(name, start)
                || name.substring(0, start).stripTrailing().endsWith("=")
                || name.substring(end).stripLeading().startsWith("=")) {
            return null;
        }
        boolean capitals = word.equals(word.toUpperCase(Locale.ROOT));
        boolean counts = switch (lower) {
            // These are also venues, titles and short for Auditorium.
            case "matrix", "audience" ->
                fillsBrackets(name, start, end) || (show && word.equals(lower) && endsNameOrBrackets(name, end));
            case "aud" -> capitals || fillsBrackets(name, start, end) || (show && word.equals(lower));
            case "sbd", "dsbd", "mtx" -> true;
            case "fm" -> fillsBrackets(name, start, end) || (show && (capitals || word.equals(lower)));
            default -> show || fillsBrackets(name, start, end);
        };
        return counts ? kind : null;
    }

    private static boolean endsNameOrBrackets(String name, int end) {
        return end == name.length() || ")]".indexOf(name.charAt(end)) >= 0;
    }

    /** Returns whether the word is all that brackets hold, or one entry of a list in them. */
    private static boolean fillsBrackets(String name, int start, int end) {
        int open = Math.max(name.lastIndexOf('(', start), name.lastIndexOf('[', start));
        int close = Math.max(name.lastIndexOf(')', start), name.lastIndexOf(']', start));
        return open > close
                && (start == open + 1 || name.startsWith(", ", start - 2))
                && "),]".indexOf(Texts.charAt(name, end)) >= 0;
    }
}
