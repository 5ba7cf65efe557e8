package musiclist.work.trade.theirs.lines;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.regex.Pattern;
import musiclist.album.sidefiles.checksum.ChecksumSheet;
import musiclist.base.dates.DatePatterns;
import musiclist.base.text.Texts;
import org.jspecify.annotations.Nullable;

/** Sorts the lines that name no album into those that are passed over and those that were not understood. */
final class UnusedLines {
    private static final Pattern FACT = Pattern.compile(
            "(?i)(?:source|lineage|taper|transfer|venue|city|location|quality|length|notes?|format) *+:.*|;.*");
    private static final Pattern MAIL_ADDRESS = Pattern.compile("\\w@[\\w-]++\\.\\w");
    private static final Pattern PART_OF_DATE = Pattern.compile("\\d[-./]\\d|" + DatePatterns.RECENT_YEAR);

    private static final int FEWEST_SONGS = 3;

    private UnusedLines() {}

    /** Reports each line of a paragraph but the artist's heading. */
    static void report(List<ListLine> paragraph, @Nullable ListLine heading, boolean belowAlbum, LineReading reading) {
        boolean setlist = belowAlbum && isSetlist(paragraph);
        String above = "";
        for (ListLine line : paragraph) {
            if (!line.equals(heading)) {
                String text = line.content();
                String fault = fault(line);
                boolean signature = LineWords.isGreeting(above) && text.matches("\\p{L}++(?: \\p{L}++)?");
                String kind = fault != null ? null : signature ? "remark" : kind(line, setlist, belowAlbum);
                if (kind != null) {
                    reading.passOver(line, kind);
                } else {
                    reading.reject(
                            line,
                            requireNonNullElse(
                                    fault, LineDays.areIn(text) ? "a date, but no artist or show" : "no date"));
                }
            }
            above = line.content();
        }
    }

    static boolean isRemark(String text) {
        return FACT.matcher(text).matches() || LineWords.isAboutTheText(text);
    }

    private static @Nullable String fault(ListLine line) {
        String mistyped = LineDays.mistyped(line.content());
        if (line.isTooLong()) {
            return "too long for an album";
        }
        if (mistyped != null) {
            return Texts.quoted(mistyped) + " is no date";
        }
        return new ChecksumSheet.Fault(line.number(), line.content()).nearlyAChecksum() ? "not a whole checksum" : null;
    }

    /** Returns null for a line that may have been meant as an album. */
    private static @Nullable String kind(ListLine line, boolean inSetlist, boolean belowAlbum) {
        String text = line.content();
        if (isRemark(text)) {
            return "remark";
        }
        if (LineWords.isOfSetlist(text)) {
            return "setlist";
        }
        if (LineDays.areIn(text) || text.contains(" - ")) {
            return null;
        }
        if (inSetlist) {
            return "setlist";
        }
        if (LineWords.isSentence(text)
                || LineWords.isGreeting(text)
                || MAIL_ADDRESS.matcher(text).find()
                || (belowAlbum && LineWords.isPlace(text))) {
            return PART_OF_DATE.matcher(text).find() ? null : "remark";
        }
        return line.looksLikeHeading() || (LineWords.sortsList(text) && !text.matches("\\d{4} (?!.*(?i:tour)).*"))
                ? "heading"
                : null;
    }

    private static boolean isSetlist(List<ListLine> paragraph) {
        return (!paragraph.isEmpty() && LineWords.isSetLabel(paragraph.get(0).content()))
                || paragraph.stream()
                                .filter(line -> LineWords.mayBeArtist(line.content()))
                                .count()
                        >= FEWEST_SONGS;
    }
}
