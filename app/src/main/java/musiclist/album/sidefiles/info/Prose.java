package musiclist.album.sidefiles.info;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import musiclist.album.naming.WordTable;
import musiclist.base.text.Texts;

/** Recognises the lines of letters, lyrics and stories. Their towns and days are not the show's. */
final class Prose {
    private static final int FEWEST_WORDS = 3;
    private static final int FEWEST_WORDS_WITHOUT_CAPITALS = 6;
    private static final Pattern CLAUSE_END = Pattern.compile("[,(\\[\"“|]| [-–] |\\d");
    private static final Set<String> PRONOUNS = WordTable.of("i we you he she they it my our your was were");
    private static final Set<String> CONNECTING =
            WordTable.of("on in at down back from since by until to and but when that");
    private static final Set<String> RECORDING = WordTable.of("recorded taped");

    private Prose() {}

    /** Returns whether a line is a sentence or part of one, unless it is about the recording. */
    static boolean includes(List<InfoLine> lines, int at) {
        InfoLine line = lines.get(at);
        if (FoldedWords.hasAny(line.words(), RECORDING)) {
            return false;
        }
        boolean connects = CONNECTING.contains(FoldedWords.at(line.words(), 0));
        return isSentence(line)
                || (connects && (isOtherSentence(lines, at - 1) || isOtherSentence(lines, at + 1)))
                || (isOtherSentence(lines, at - 1) && isOtherSentence(lines, at + 1));
    }

    private static boolean isOtherSentence(List<InfoLine> lines, int at) {
        return at >= 0
                && at < lines.size()
                && isSentence(lines.get(at))
                && !FoldedWords.hasAny(lines.get(at).words(), RECORDING);
    }

    /** Only the first clause counts, because a head line may end in a remark. */
    private static boolean isSentence(InfoLine line) {
        if (line.label() != Label.NONE || line.words().size() < FEWEST_WORDS) {
            return false;
        }
        String clause = CLAUSE_END.split(line.text(), 2)[0];
        List<String> words = FoldedWords.of(clause);
        boolean hasPronoun = FoldedWords.hasAny(words, PRONOUNS);
        if (line.text().chars().noneMatch(Character::isUpperCase)) {
            return plainWords(clause)
                    >= (hasPronoun || clause.endsWith(".") ? FEWEST_WORDS : FEWEST_WORDS_WITHOUT_CAPITALS);
        }
        return plainWords(clause) >= (hasPronoun ? 1 : 2)
                || (words.size() == 1 && PRONOUNS.contains(line.words().get(1)) && plainWords(line.text()) >= 2);
    }

    /** Counts the words in lower case that a head would not hold. */
    private static int plainWords(String text) {
        int count = 0;
        for (String typed : text.split(" ", -1)) {
            if (Character.isLowerCase(Texts.charAt(typed, 0))
                    && !FoldedWords.of(typed).stream().allMatch(ProperNames::isUsualInHead)) {
                count++;
            }
        }
        return count;
    }
}
