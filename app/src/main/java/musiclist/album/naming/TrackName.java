package musiclist.album.naming;

import java.util.stream.Stream;
import musiclist.base.dates.Dates;
import musiclist.base.text.FileNames;
import musiclist.base.text.Texts;
import org.jspecify.annotations.Nullable;

/** What an audio file's name says: {@code 01 Song.flac}, {@code 2-01 Song.mp3} or {@code gd77-05-08d1t01.shn}. */
public record TrackName(@Nullable Integer disc, @Nullable Integer number, String title) {

    /** Reads a file name. Where that holds no title, the name without its extension stands in. */
    public static TrackName parse(String fileName) {
        String stem = FileNames.stem(fileName).strip();
        if (stem.isEmpty()) {
            return new TrackName(null, null, fileName);
        }
        TrackName name = byMark(stem);
        if (name == null) {
            name = byLeadingNumber(stem);
        }
        return name == null ? new TrackName(null, null, stem) : name;
    }

    /** Finds {@code d1t01} or {@code s1t01}, and directly after a date also {@code t01} and {@code d101}. */
    private static @Nullable TrackName byMark(String stem) {
        for (int at = 1; at < stem.length(); at++) {
            if (Texts.isDigit(stem.charAt(at)) && "dstDST".indexOf(stem.charAt(at - 1)) >= 0) {
                TrackName name = markAt(stem, at);
                if (name != null) {
                    return name;
                }
            }
        }
        return null;
    }

    private static @Nullable TrackName markAt(String stem, int digits) {
        int end = Texts.digitsEnd(stem, digits);
        boolean afterDate = digits >= 9 && Dates.isDayAt(stem, digits - 9);
        if (Character.toLowerCase(stem.charAt(digits - 1)) == 't') {
            return afterDate && end - digits <= 3 ? named(stem, null, digits, end) : null;
        }
        if (afterDate && end - digits == 3) {
            return named(stem, Integer.parseInt(stem, digits, digits + 1, 10), digits + 1, end);
        }
        int t = "-_. ".indexOf(Texts.charAt(stem, end)) >= 0 ? end + 1 : end;
        int trackEnd = Texts.digitsEnd(stem, t + 1);
        int trackDigits = trackEnd - t - 1;
        if (end - digits > 2
                || Character.toLowerCase(Texts.charAt(stem, t)) != 't'
                || trackDigits < 1
                || trackDigits > 3) {
            return null;
        }
        return named(stem, Integer.parseInt(stem, digits, end, 10), t + 1, trackEnd);
    }

    private static @Nullable TrackName byLeadingNumber(String stem) {
        if (stem.regionMatches(true, 0, "track", 0, 5)) {
            int start = Texts.skip(stem, 5, " _-");
            int end = Texts.digitsEnd(stem, start);
            return end > start && end - start <= 3 ? named(stem, null, start, end) : null;
        }
        int end = Texts.digitsEnd(stem, 0);
        if (end == 0 || end > 5 || (end >= 4 && Dates.startsLikeYear(stem)) || Dates.isDayAt(stem, 0)) {
            return null;
        }
        if (isOrdinal(stem, end)) {
            return null;
        }
        boolean discFirst = end == 1
                && "-.".indexOf(Texts.charAt(stem, 1)) >= 0
                && Texts.digitsEnd(stem, 2) == 4
                && !Character.isLetter(Texts.charAt(stem, 4));
        return discFirst ? named(stem, stem.charAt(0) - '0', 2, 4) : named(stem, null, 0, end);
    }

    /** The 14 of "14th Lock" is part of the title. */
    private static boolean isOrdinal(String stem, int end) {
        return Texts.isAsciiLetter(Texts.charAt(stem, end))
                && !Character.isLetter(Texts.charAt(stem, end + 2))
                && Stream.of("st", "nd", "rd", "th").anyMatch(ending -> stem.regionMatches(true, end, ending, 0, 2));
    }

    private static TrackName named(String stem, @Nullable Integer disc, int start, int end) {
        // Dots further on are the title's own: "01 ...And More".
        int at = Texts.skip(stem, ".):,".indexOf(Texts.charAt(stem, end)) >= 0 ? end + 1 : end, " _");
        at = stem.startsWith(". ", at) ? at + 1 : Texts.skip(stem, at, "-–—");
        String title = stem.substring(Texts.skip(stem, at, " _")).strip();
        return new TrackName(disc, Integer.parseInt(stem, start, end, 10), title.isEmpty() ? stem : title);
    }
}
