package musiclist.api;

import java.util.Locale;

/**
 * A text field of a show other than its artist, date and title. Its ini key, its query field, its JSON
 * key and its column all follow from its entry here. Later versions add entries, so a switch over them needs a default.
 *
 * @since 1.1.0
 */
public enum Fact {
    /** The hall, club or festival. */
    VENUE("Venue", true),
    /** The town, with its state or country as written. */
    CITY("City", true),
    /** The chain of equipment and copies that the recording went through. */
    LINEAGE("Lineage", false),
    /** Who made the recording. */
    TAPER("Taper", false);

    private final String label;
    private final boolean matchesWords;

    Fact(String label, boolean matchesWords) {
        this.label = label;
        this.matchesWords = matchesWords;
    }

    /** Returns the name in ini files, queries, JSON and lists of columns, such as {@code venue}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Returns the name as a heading shows it, such as {@code Venue}. */
    public String label() {
        return label;
    }

    /** Returns whether a word of a query that names no field is looked for in this fact. */
    public boolean matchesWords() {
        return matchesWords;
    }
}
