package musiclist.album.sidefiles.info;

import java.util.List;
import java.util.Set;
import musiclist.album.naming.WordTable;
import musiclist.audio.AudioReader;
import musiclist.base.text.Texts;

/** Recognises the texts that lie beside audio and are no info texts. */
final class OtherTexts {
    private static final int OPENING_LINES = 2;
    private static final int SHORTEST_HASH = 32;

    /** How the reports of tools, cue sheets and playlists start. */
    private static final Set<String> STARTS = WordTable.of("""
            exact_audio_copy eac_extraction eac_auslese x_lossless_decoder xld_extraction log_created_by
            logfile_created_by dbpoweramp_release cuetools_log cueripper rubyripper aucdtect tau_analyzer foobar2000
            lossless_audio_checker accuraterip_log extm3u rem_genre rem_date rem_discid readme read_me lyrics
            mediainfo complete_name volume_in_drive directory_of dynamic_range_meter
            order_confirmation invoice receipt_for review_by reviewed_by tour_dates
            """);

    /** What the title of a licence or of song texts holds. */
    private static final Set<String> TITLE_WORDS = WordTable.of("license licence lyrics songtexte changelog");

    private static final Set<String> LETTER_STARTS = WordTable.of("dear liebe lieber");
    private static final Set<String> VERSE_MARKS = WordTable.of("chorus verse refrain");

    private OtherTexts() {}

    /** Returns whether the first lines are those of a tool's report, a licence, a readme, a receipt, a review or lyrics. */
    static boolean opensAsOtherText(List<InfoLine> lines) {
        List<InfoLine> opening = lines.stream()
                .filter(line -> !line.isBlank())
                .limit(OPENING_LINES)
                .toList();
        for (InfoLine line : opening) {
            List<String> words = FoldedWords.of(line.text());
            for (int count = 1; count <= Math.min(3, words.size()); count++) {
                if (STARTS.contains(String.join(" ", words.subList(0, count)))) {
                    return true;
                }
            }
            if (FoldedWords.hasAny(words, TITLE_WORDS)) {
                return true;
            }
        }
        return false;
    }

    /** A letter or a mail has its own town and day, and lyrics have those of their writing. */
    static boolean isLetterOrLyrics(List<InfoLine> lines) {
        if (hasLabel(lines, "from") && hasLabel(lines, "subject")) {
            return true;
        }
        for (InfoLine line : lines) {
            String first = FoldedWords.at(line.words(), 0);
            if ((LETTER_STARTS.contains(first) && Banners.isGreeting(line.text()))
                    || (line.words().size() <= 2 && VERSE_MARKS.contains(first))) {
                return lines.stream().noneMatch(other -> other.label() == Label.ARTIST || other.label() == Label.VENUE);
            }
        }
        return false;
    }

    private static boolean hasLabel(List<InfoLine> lines, String name) {
        return lines.stream().anyMatch(line -> line.text().regionMatches(true, 0, name + ":", 0, name.length() + 1));
    }

    /** Returns whether a line holds a checksum or the name of an audio file, or is a comment of a checksum list. */
    static boolean isListing(InfoLine line) {
        String text = line.text();
        for (int dot = text.indexOf('.'); dot > 0; dot = text.indexOf('.', dot + 1)) {
            int end = dot + 1;
            while (Character.isLetterOrDigit(Texts.charAt(text, end))) {
                end++;
            }
            if (AudioReader.isCommonExtension(text.substring(dot + 1, end))) {
                return true;
            }
        }
        return text.startsWith(";")
                || text.contains("expanded size")
                || line.words().stream().anyMatch(word -> word.length() >= SHORTEST_HASH);
    }
}
