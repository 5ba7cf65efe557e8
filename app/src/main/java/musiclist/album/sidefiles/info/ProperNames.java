package musiclist.album.sidefiles.info;

import java.util.List;
import java.util.Set;
import musiclist.album.naming.SourceKind;
import musiclist.album.naming.WordTable;
import musiclist.base.text.Texts;

/** Tells the names of artists and places from sentences and from remarks on the recording. */
final class ProperNames {
    private static final int MOST_WORDS = 10;
    private static final int MOST_LOWER_CASE_WORDS = 4;

    private static final Set<String> TECHNICAL = WordTable.of("""
            flac flac16 flac24 flac1644 flac1648 flac2448 flac2496 shn shnf shnid wav mp3 cd cds cdr cdrs dvd dat khz kbps
            bit 16bit 24bit cassette cassettes gen remaster remastered recording recordings broadcast rebroadcast
            bootleg torrent lineage taper taped recorded transferred transfer seeded reseed uploaded downloaded upgrade
            lossless setlist tracklist md5 ffp http https www disc discs disk min mins presents artwork webcast simulcast
            """);

    private static final Set<String> OCCASION = WordTable.of("""
            live tour show shows set sets concert gig night day early late afternoon evening matinee first second third
            1st 2nd 3rd one two only complete incomplete partial master masters tape tapes reel generation version volume
            vol part edition series collection archive archives via stereo mono quality sound excellent good great very
            session sessions rehearsal rehearsals soundcheck anniversary birthday tribute benefit speed corrected unknown
            venue unreleased demos outtakes acoustic electric solo radio tv matrix source info notes new year years eve
            halloween pm encore support opening guest guests featuring feat with
            records label release released by total time
            """);

    private static final Set<String> INSTRUMENTS =
            WordTable.of("vocals vocal guitar guitars bass drums keyboards piano saxophone trumpet percussion");

    private static final Set<String> JOINING = WordTable.of("""
            the of and at on in for a an n s de del della di da do la le les du des el y e am an der im und zum van den
            het upon sur d l his her
            """);

    private static final Set<String> SENTENCE =
            WordTable.of("this is was were are has have thanks thank please enjoy here i we you it from but not");

    private static final Set<String> UNKNOWN = WordTable.of(
            "unknown unk unidentified uncredited anonymous anon none na various unbekannt inconnu tbd tba see not");

    private ProperNames() {}

    /** Returns whether the text is short, and is written as a name is. */
    static boolean isName(String text) {
        String[] typed = text.split(" ", -1);
        if (text.isEmpty() || typed.length > MOST_WORDS || text.contains(">") || text.endsWith("?")) {
            return false;
        }
        int lowerCase = 0;
        for (String word : typed) {
            if (Character.isLowerCase(Texts.charAt(word, 0)) && !JOINING.containsAll(FoldedWords.of(word))) {
                lowerCase++;
            }
        }
        List<String> words = FoldedWords.of(text);
        if (lowerCase == 0) {
            return !words.isEmpty();
        }
        boolean allLowerCase = text.chars().noneMatch(Character::isUpperCase);
        return lowerCase <= (allLowerCase ? MOST_LOWER_CASE_WORDS : 1) && !FoldedWords.hasAny(words, SENTENCE);
    }

    /** Returns whether a word names a format, a medium or a kind of source, as {@code flac} and {@code 2cdr} do. */
    static boolean isTechnical(String word) {
        SourceKind kind = SourceKind.ofWord(word);
        return kind != null
                ? !word.equals("matrix")
                : TECHNICAL.contains(word.substring(Texts.digitsEnd(word, 0))) || TECHNICAL.contains(word);
    }

    static boolean isUsualInHead(String word) {
        return JOINING.contains(word) || OCCASION.contains(word) || isTechnical(word);
    }

    /** Returns whether the words describe only the occasion or the copy, as "late show" and "Set 2" do. */
    static boolean isOnlyOccasion(List<String> words) {
        return mentionsOccasion(words)
                && words.stream().allMatch(word -> OCCASION.contains(word) || Texts.isDigit(word.charAt(0)));
    }

    /** Returns whether the text ends in an instrument, as "Ida Marsh - guitar" does. */
    static boolean isMusician(String text) {
        List<String> words = FoldedWords.of(text);
        return words.size() > 2 && INSTRUMENTS.contains(words.get(words.size() - 1));
    }

    static boolean mentionsOccasion(List<String> words) {
        if (words.equals(List.of("the", "matrix"))) {
            return false;
        }
        for (String word : words) {
            // These two are as common in the names of places.
            if (OCCASION.contains(word) && !word.equals("new") && !word.equals("records")) {
                return true;
            }
        }
        return false;
    }

    static boolean saysUnknown(String value) {
        List<String> words = FoldedWords.of(value);
        return words.isEmpty()
                || words.equals(List.of("n", "a"))
                || (words.size() <= 3 && FoldedWords.hasAny(words, UNKNOWN));
    }

    static String singleSpaced(String text) {
        StringBuilder spaced = new StringBuilder(text.length());
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) != ' ' || Texts.charAt(text, at - 1) != ' ') {
                spaced.append(text.charAt(at));
            }
        }
        return spaced.toString().strip();
    }
}
