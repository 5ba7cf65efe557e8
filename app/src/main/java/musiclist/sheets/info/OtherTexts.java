package musiclist.sheets.info;

import java.util.List;
import java.util.Set;
import musiclist.naming.WordTable;
import musiclist.text.Texts;

/** Recognises the texts that lie beside audio and are no info texts. */
final class OtherTexts {
    private static final int OPENING_LINES = 2;
    private static final int SHORTEST_HASH = 32;

    private static final Set<String> AUDIO_ENDINGS = WordTable.of("flac shn wav mp3 ape wv aif aiff m4a ogg");

    /** How the reports of tools, cue sheets and playlists start. */
    private static final Set<String> STARTS = WordTable.of("""
            exact_audio_copy eac_extraction eac_auslese x_lossless_decoder xld_extraction log_created_by
            logfile_created_by dbpoweramp_release cuetools_log cueripper rubyripper aucdtect tau_analyzer foobar2000
            lossless_audio_checker accuraterip_log extm3u rem_genre rem_date rem_discid readme read_me lyrics
            """);

    /** What the title of a licence or of song texts holds. */
    private static final Set<String> TITLE_WORDS = WordTable.of("license licence lyrics songtexte changelog");

    private OtherTexts() {}

    /** Returns whether the first lines are those of a tool's report, a licence, a readme or lyrics. */
    static boolean opensAsOtherText(List<Line> lines) {
        List<Line> opening = lines.stream()
                .filter(line -> !line.isBlank())
                .limit(OPENING_LINES)
                .toList();
        for (Line line : opening) {
            List<String> words = Words.of(line.text());
            for (int count = 1; count <= Math.min(3, words.size()); count++) {
                if (STARTS.contains(String.join(" ", words.subList(0, count)))) {
                    return true;
                }
            }
            if (Words.hasAny(words, TITLE_WORDS)) {
                return true;
            }
        }
        return false;
    }

    /** Returns whether a line holds a checksum or the name of an audio file, or is a comment of a checksum list. */
    static boolean isListing(Line line) {
        String text = line.text();
        for (int dot = text.indexOf('.'); dot > 0; dot = text.indexOf('.', dot + 1)) {
            int end = dot + 1;
            while (Character.isLetterOrDigit(Texts.charAt(text, end))) {
                end++;
            }
            if (AUDIO_ENDINGS.contains(text.substring(dot + 1, end))) {
                return true;
            }
        }
        return text.startsWith(";")
                || text.contains("expanded size")
                || line.words().stream().anyMatch(word -> word.length() >= SHORTEST_HASH);
    }
}
