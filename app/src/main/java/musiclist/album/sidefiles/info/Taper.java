package musiclist.album.sidefiles.info;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import musiclist.album.naming.Microphones;
import musiclist.album.naming.WordTable;

/** Finds who made the recording. */
final class Taper {
    private static final int MOST_WORDS = 7;
    private static final Set<String> NOBODY = WordTable.of("me myself a an my someone somebody yours");
    private static final Set<String> NO_NAME =
            WordTable.of("thanks anonymous unknown unnamed permission not who sorry forgotten");
    private static final Set<String> VERBS = WordTable.of("taped recorded recording tape");

    private static final Set<String> EQUIPMENT = WordTable.of(
            "zoom sony tascam edirol marantz nakamichi olympus aiwa teac uher nagra revox fostex korg iriver iphone");
    private static final Set<String> DEVICES = WordTable.of(
            "recorder phone smartphone camcorder camera walkman minidisc dat deck mics microphones binaurals");

    /** Finds "R-09" and "H4n", alone or after their maker, but not the nickname "gull77". */
    private static final Pattern MODEL =
            Pattern.compile("^(?:\\S+ ){0,2}(?:[A-Z]{1,3}-[A-Z]?\\d{1,3}|[A-Z]\\d{1,2}|\\d{3}(?=T))[A-Za-z]{0,2}$");

    /** The phrase starts a line or a clause, so "a song first recorded by" names no taper. */
    private static final Pattern CREDIT = Pattern.compile(
            "(?i)(?:^|[.;,(>-] ?)(?:(?:originally|master|audience|show) )?(?:taped|recorded|recording|tape)"
                    + "(?:(?: ?[,&/+] ?| and |, and )[a-z]{4,12}){0,3} by\\b[: ]*+");

    private static final Pattern NAME_END = Pattern.compile("[(<\\[;>]|,(?! \\p{Lu}\\p{Ll}+ \\p{Lu})|   | [-–/|@] "
            + "|(?<=\\p{L}{3})[.!](?: |$)| \\S{1,40}@| \\d\\d?[-./]\\d|(?i: (?:on|with|w/|using|from|at|in|for|via|who|and"
            + " (?:transfer|master|edit)\\w*|transfer\\w*|[lr]hs|fob|dfc|row)(?: |:|$))");

    private Taper() {}

    /** Returns the name without addresses and remarks, or an empty string. */
    static String in(List<InfoLine> lines) {
        for (InfoLine line : lines) {
            String credit = line.label() == Label.TAPER && !line.isChain() ? line.value() : afterCredit(line);
            if (!credit.isEmpty() && !isEquipment(credit)) {
                return name(credit);
            }
        }
        return "";
    }

    private static String afterCredit(InfoLine line) {
        boolean mayCredit = line.label() != Label.NONE || FoldedWords.hasAny(line.words(), VERBS);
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
        String name = FoldedWords.trim(end.find() ? credit.substring(0, end.start()) : credit, " ,:");
        List<String> words = FoldedWords.of(name);
        boolean isNobody = ProperNames.saysUnknown(name)
                || (NOBODY.contains(FoldedWords.at(words, 0)) && !name.startsWith("A."))
                || FoldedWords.hasAny(words, NO_NAME)
                || (words.contains("taper") && (words.get(0).equals("the") || words.contains("original")));
        return isNobody || words.size() > MOST_WORDS ? "" : name;
    }

    private static boolean isEquipment(String credit) {
        String name = name(credit);
        List<String> words = FoldedWords.of(name);
        return Microphones.isMicrophone(FoldedWords.at(words, 0))
                || EQUIPMENT.contains(FoldedWords.at(words, 0))
                || DEVICES.contains(FoldedWords.at(words, words.size() - 1))
                || MODEL.matcher(name).find();
    }
}
