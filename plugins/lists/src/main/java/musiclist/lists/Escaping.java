package musiclist.lists;

import java.util.regex.Pattern;

/** Escapes one line of text for each kind of output. */
public enum Escaping {
    TEXT,
    HTML,
    MARKDOWN,
    BBCODE,
    CSV,
    JSON;

    /** Inline marks, what starts a list or a rule at the head of a line, and what makes a bare address a link. */
    private static final Pattern MARKDOWN_MARKS =
            Pattern.compile("[\\\\`*_\\[\\]|~#$]|^[-+=:]|(?<=^\\d{1,9})[.)]|:(?=//)|(?<=(?i:www))\\.");

    public String apply(String line) {
        return switch (this) {
            case TEXT -> line;
            case HTML -> entities(line).replace("\"", "&quot;").replace("'", "&#39;");
            case MARKDOWN -> entities(MARKDOWN_MARKS.matcher(line).replaceAll("\\\\$0"));
            // Forums agree on no escape, and even [B], [I] and [S] are both countries and tags.
            case BBCODE -> line.replace('[', '(').replace(']', ')');
            case CSV -> '"' + CsvCellGuard.guarded(line).replace("\"", "\"\"") + '"';
            case JSON -> line.replace("\\", "\\\\").replace("\"", "\\\"");
        };
    }

    private static String entities(String line) {
        return line.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
