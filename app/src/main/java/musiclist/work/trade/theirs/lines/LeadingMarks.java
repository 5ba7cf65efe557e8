package musiclist.work.trade.theirs.lines;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The marks that some lists put before a show, such as "NEW!", "[FLAC]" or a shelf number. They name no artist. */
final class LeadingMarks {
    private static final Pattern NEW = Pattern.compile("(?i)^(?:new[!:*]++|[(\\[]new!?[)\\]]) *+");
    private static final Pattern BRACKETED = Pattern.compile("([(\\[](\\d?\\p{L}[^)\\]]*+)[)\\]]) *+(.+)");
    private static final Pattern BEFORE_DAY = Pattern.compile(
            "(D?SBD|D?AUD|FLAC|SHN|MP3|NEW|[A-C][-+]|x|\\d?(?:CD-?R?|DVD|MD|DAT)(?:-?\\d++)?)[ :-]++(.+)");

    private LeadingMarks() {}

    /** Returns a show's line without them, but with a source or NFT at its end. */
    static String moved(String line) {
        if (!LineDays.areIn(line)) {
            return line;
        }
        String text = NEW.matcher(line).replaceFirst("");
        Matcher mark = BRACKETED.matcher(text);
        if (mark.matches() && LineWords.isAboutTheRecording(mark.group(2))) {
            return mark.group(3) + " " + mark.group(1);
        }
        if (mark.usePattern(BEFORE_DAY).matches() && LineDays.startWith(mark.group(2))) {
            return mark.group(2) + (LineWords.isSource(mark.group(1)) ? " [" + mark.group(1) + "]" : "");
        }
        return text;
    }
}
