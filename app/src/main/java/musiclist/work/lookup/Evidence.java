package musiclist.work.lookup;

import java.util.Set;

/** What shows that a release is the album's own recording, the strongest first, or that it is another. */
public enum Evidence {
    MD5("md5", 16),
    SHNID("SHNID", 8),
    IDENTIFIER("identifier", 4),
    LENGTHS("lengths", 2),
    /** Two tapers may name their files alike, so this proves nothing by itself. */
    FILE_NAMES("file names", 1),
    /** Its SHNID or its kind of source is not the album's. */
    OTHER_SOURCE("other source", -1);

    private final String label;
    private final int weight;

    Evidence(String label, int weight) {
        this.label = label;
        this.weight = weight;
    }

    public String label() {
        return label;
    }

    static boolean proves(Set<Evidence> found) {
        return found.stream().anyMatch(evidence -> evidence.compareTo(LENGTHS) <= 0);
    }

    /** Returns a number that is lower for stronger evidence. One piece outweighs all weaker ones. */
    static int rank(Set<Evidence> found) {
        return -found.stream().mapToInt(evidence -> evidence.weight).sum();
    }
}
