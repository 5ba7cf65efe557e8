package musiclist.base.text;

/** Amounts as messages and tables print them. */
public final class Counts {
    private static final String UNITS = "KMGTPE";

    private Counts() {}

    /** Returns "1 album" or "2 albums". */
    public static String of(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** Returns a size such as "412 MB" or "1.4 GB", in the powers of 1024 that queries use. */
    public static String bytes(long bytes) {
        if (bytes < 1024) {
            return bytes + " B";
        }
        int unit = (63 - Long.numberOfLeadingZeros(bytes)) / 10;
        double size = (double) bytes / (1L << (unit * 10));
        String number = size < 9.95 ? Double.toString(Math.round(size * 10) / 10.0) : Long.toString(Math.round(size));
        return number + " " + UNITS.charAt(unit - 1) + "B";
    }
}
