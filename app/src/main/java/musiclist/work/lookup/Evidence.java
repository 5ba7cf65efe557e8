package musiclist.work.lookup;

import java.util.Set;

/** What shows that a release is the album's own recording, the strongest first, or that it is another. */
public enum Evidence {
    MD5("md5"),
    SHNID("SHNID"),
    IDENTIFIER("identifier"),
    LENGTHS("lengths"),
    /** Two tapers may name their files alike, so this proves nothing by itself. */
    FILE_NAMES("file names"),
    /** Its SHNID or its kind of source is not the album's. */
    OTHER_SOURCE("other source");

    private final String label;

    Evidence(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    static boolean proves(Set<Evidence> found) {
        return found.stream().anyMatch(evidence -> evidence.compareTo(LENGTHS) <= 0);
    }

    /** Returns a number that is lower for stronger evidence. One piece outweighs all weaker ones. */
    static int rank(Set<Evidence> found) {
        return found.contains(OTHER_SOURCE)
                ? 1
                : -found.stream()
                        .mapToInt(evidence -> 1 << (FILE_NAMES.ordinal() - evidence.ordinal()))
                        .sum();
    }
}
