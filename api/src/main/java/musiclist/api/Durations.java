package musiclist.api;

/** Lengths as lists and tables print them. */
public final class Durations {
    private Durations() {}

    /** Returns {@code HH:mm:ss}, rounded to the second. The hours go on past 24. */
    public static String full(double seconds) {
        long whole = Math.round(seconds);
        return twoDigits(whole / 3600) + ":" + twoDigits(whole / 60 % 60) + ":" + twoDigits(whole % 60);
    }

    /** Returns {@code m:ss}, or {@code H:mm:ss} from one hour on, rounded to the second. */
    public static String brief(double seconds) {
        long whole = Math.round(seconds);
        String front = whole < 3600 ? Long.toString(whole / 60) : whole / 3600 + ":" + twoDigits(whole / 60 % 60);
        return front + ":" + twoDigits(whole % 60);
    }

    private static String twoDigits(long number) {
        return number < 10 ? "0" + number : Long.toString(number);
    }
}
