package musiclist.base.dates;

/** The century of a two-digit year. The limits are fixed, so that a catalog does not depend on the day of its scan. */
public final class ShortYears {
    /** In tags, names and info texts, 29 is 2029 and 30 is 1930. */
    static final int LATEST = 2029;

    /** Etree names are those of taped shows, so 49 is 2049 and 50 is 1950. */
    public static final int LATEST_IN_ETREE_NAMES = 2049;

    private ShortYears() {}

    /** Returns the year with four digits, no later than {@code latest} if it had two. An x is an unknown digit. */
    public static String full(String year, int latest) {
        if (year.length() != 2) {
            return year;
        }
        if (year.startsWith("x")) {
            return "xx" + year;
        }
        return (Integer.parseInt(year.replace('x', '0')) <= latest % 100 ? "20" : "19") + year;
    }
}
