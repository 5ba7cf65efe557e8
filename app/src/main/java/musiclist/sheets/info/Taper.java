package musiclist.sheets.info;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import musiclist.naming.SourceKind;
import musiclist.naming.WordTable;

/** Finds who made the recording. */
final class Taper {
    private static final int MOST_WORDS = 7;
    private static final Set<String> NOBODY = WordTable.of("me myself a an my someone somebody yours");
    private static final Set<String> VERBS = WordTable.of("taped recorded recording tape");

    /** The phrase starts a line or a clause, so "a song first recorded by" names no taper. */
    private static final Pattern CREDIT = Pattern.compile(
            "(?i)(?:^|[.;,(>-] ?)(?:(?:originally|master|audience|show) )?(?:taped|recorded|recording|tape)"
                    + "(?:(?: ?[,&/+] ?| and |, and )[a-z]{4,12}){0,3} by\\b[: ]*+");

    private static final Pattern NAME_END = Pattern.compile("[(<\\[;>]|,(?! \\p{Lu}\\p{Ll}+ \\p{Lu})|   | [-–/|@] "
            + "|(?<=\\p{L}{3})[.!](?: |$)| \\S{1,40}@| \\d\\d?[-./]\\d|(?i: (?:on|with|w/|using|from|at|in|for|via|who|and"
            + " (?:transfer|master|edit)\\w*|transfer\\w*|[lr]hs|fob|dfc|row)(?: |:|$))");

    private Taper() {}

    /** Returns the name without addresses and remarks, or an empty string. */
    static String in(List<Line> lines) {
        for (Line line : lines) {
            String credit = line.label() == Label.TAPER && !line.isChain() ? line.value() : afterCredit(line);
            if (!credit.isEmpty()) {
                return name(credit);
            }
        }
        return "";
    }

    private static String afterCredit(Line line) {
        boolean mayCredit = line.label() != Label.NONE || Words.hasAny(line.words(), VERBS);
        if (!mayCredit) {
            return "";
        }
        Matcher credit = CREDIT.matcher(line.text());
        return credit.find() && (credit.start() == 0 || !line.isSetOrTrack())
                ? line.text().substring(credit.end())
                : "";
    }

    private static String name(String credit) {
        Matcher end = NAME_END.matcher(credit);
        String name = Words.trim(end.find() ? credit.substring(0, end.start()) : credit, " ,:");
        List<String> words = Words.of(name);
        boolean isNobody = Names.saysUnknown(name)
                || (NOBODY.contains(Words.at(words, 0)) && !name.startsWith("A."))
                || words.equals(List.of("the", "taper"));
        boolean isEquipment = !words.isEmpty() && SourceKind.isMicrophone(words.get(0));
        return isNobody || isEquipment || words.size() > MOST_WORDS ? "" : name;
    }
}
