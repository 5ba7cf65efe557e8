package musiclist.base.dates;

/** Regular expressions for dates, for the parsers of names and texts that match a date as part of a longer form. */
public final class DatePatterns {
    /** A year from 1900 to 2099 with all its digits known. */
    public static final String RECENT_YEAR = "(?:19|20)\\d\\d";

    /** A year from 1500 to 2099. Here and in months and days, x or ? stands for an unknown digit. */
    public static final String YEAR = "(?:1[5-9]|20)[\\dxX?]{2}";

    public static final String MONTH = "(?:0\\d|1[0-2]|[xX?]{2})";

    /** {@code 1977-05-08}, {@code 1977.05.xx} or {@code 1977_05_08a}. */
    public static final String FULL_DATE = YEAR + "[-._]" + MONTH + "[-._](?:[0-3][\\dxX?]|[xX?]{2})[a-z]?";

    /** A {@link #FULL_DATE}, {@code 1977-05}, {@code 1977} or {@code 1970-1979}. */
    public static final String ANY_DATE = FULL_DATE + "|" + YEAR + "(?:-" + YEAR + "|[-.]" + MONTH + ")?";

    /** {@code 1977-5-8} or {@code 19770508}. */
    public static final String SHORT_DATE =
            YEAR + "-(?:0?\\d|1[0-2])-[0-3]?\\d|" + RECENT_YEAR + "(?:0\\d|1[0-2])[0-3]\\d";

    /** {@code 05-08} or {@code 05.08}. */
    public static final String MONTH_AND_DAY = "(?:0[1-9]|1[0-2])[-.](?:0[1-9]|[12]\\d|3[01])";

    /** {@code 77-05-08} or {@code 1977.05.xx}, with a group each for year, month and day. */
    public static final String ETREE_DATE = "((?:19|20)?\\d\\d)[-.](0\\d|1[0-2]|xx)[-.]([0-3]\\d|xx)(?!\\d)";

    /** Enough of {@code 5/8/77} or {@code may 8, 1977} to tell that a line has a date. {@link DateFinder} reads it. */
    public static final String DATE_IN_PROSE =
            "\\d[-./]\\d\\d?[-./]\\d\\d|\\b(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)"
                    + "[a-z]*+\\.?,? (?:\\d\\d?(?:st|nd|rd|th)?,? )?" + RECENT_YEAR;

    private DatePatterns() {}
}
