package musiclist.album.naming;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import musiclist.base.text.Texts;

/** The words that stand beside a place in a show's name and are no part of it: {@code (2nd gen)}, {@code late show}. */
final class PlaceRemarks {

    private static final Pattern BRACKETS = Pattern.compile("\\s*+[(\\[{]([^()\\[\\]{}]*+)[)\\]}]");

    private static final Pattern REMARK_AT_END = Pattern.compile(
            "(?i)(?:^|\\s)(?:(?:early|late|first|second|1st|2nd|matinee|evening) (?:show|set|night)"
                    + "|(?:part|pt\\.?|take|set|dis[ck]|night|day) (?:\\d++|one|two|three|i++)"
                    + "|interviews?|rehearsals?|soundcheck|outtakes|demos|dvd|blu-?ray|video|pro-?shot|(?:re)?master(?:ed)?|upgrade)$");

    private static final int LONGEST_REMARK = 16;

    private PlaceRemarks() {}

    /** Brackets with a town or a region stay, as in "Oslo (Norway)". */
    static String withoutBrackets(String text) {
        if (text.indexOf('(') < 0 && text.indexOf('[') < 0 && text.indexOf('{') < 0) {
            return text;
        }
        return BRACKETS.matcher(text).replaceAll(found -> isTownOrRegion(found.group(1)) ? "$0" : "");
    }

    /** Returns one part of a place without the remarks and microphones at its end. It may be empty. */
    static String withoutTail(String part) {
        String lastWord = part.substring(part.lastIndexOf(' ') + 1);
        if (Texts.isDigit(lastWord.charAt(lastWord.length() - 1))
                && Microphones.isMicrophone(lastWord.toLowerCase(Locale.ROOT))) {
            return before(part, part.length() - lastWord.length());
        }
        Matcher remark = REMARK_AT_END
                .matcher(part)
                .region(Math.max(0, part.length() - LONGEST_REMARK), part.length())
                .useAnchoringBounds(false);
        return remark.find() ? before(part, remark.start()) : part;
    }

    private static String before(String part, int end) {
        String rest = part.substring(0, end).strip();
        return rest.isEmpty() ? rest : withoutTail(rest);
    }

    private static boolean isTownOrRegion(String text) {
        return Regions.isRegion(text) || Towns.isKnown(text);
    }
}
