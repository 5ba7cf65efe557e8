package musiclist.album.sidefiles.info;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import musiclist.album.naming.WordTable;
import musiclist.album.sidefiles.setlist.Setlist;
import musiclist.base.text.Texts;

/**
 * A line of an info text without the frame that is drawn around it.
 *
 * @param text empty if the line has no letter or digit
 * @param value what follows the label, or all of the text if there is none
 * @param words the words of the value
 */
record InfoLine(String text, Label label, String value, List<String> words) {
    private static final InfoLine BLANK = new InfoLine("", Label.NONE, "", List.of());

    private static final int MOST_CHARACTERS = 32_000;
    private static final int MOST_LINES = 400;
    private static final int LONGEST_LINE = 600;
    private static final int LONGEST_LABEL = 40;
    private static final int MOST_LABEL_WORDS = 4;
    private static final int FEWEST_BETWEEN_DASHES = 3;
    private static final String FRAME = " *=#~_|-+•·";

    private static final Set<String> EQUIPMENT = WordTable.of("""
            flac flac16 flac24 shn wav wave aiff dat cd cdr cdrs eac xld tlh cass cassette cassettes reel reels sbd dsbd
            aud soundboard fm md minidisc pcm mic mics microphones vinyl lp dvd vhs audacity sony tascam edirol zoom
            nakamichi schoeps neumann akg dpa sennheiser mp3 hd sdhc usb
            """);

    /** Returns the lines at the start of a text. Their number and length are limited. */
    static List<InfoLine> allOf(String text) {
        String start = text.substring(0, Math.min(text.length(), MOST_CHARACTERS));
        // A line end that was converted twice is CR CR LF.
        List<String> typed =
                start.replace("\r\r\n", "\n").lines().limit(MOST_LINES).toList();
        List<InfoLine> lines = new ArrayList<>(typed.size());
        for (String line : typed) {
            lines.add(of(line.substring(0, Math.min(line.length(), LONGEST_LINE))));
        }
        return lines;
    }

    static InfoLine of(String typed) {
        String text = unframed(Texts.clean(typed.replace('\u00A0', ' ').replace("\t", "   ")));
        List<String> words = FoldedWords.of(text);
        if (words.isEmpty()) {
            return BLANK;
        }
        InfoLine labelled = withColon(text);
        return labelled.label != Label.NONE ? labelled : withoutColon(text, words);
    }

    boolean isBlank() {
        return text.isEmpty();
    }

    /** Returns whether the value lists equipment or formats with arrows or dashes between them. */
    boolean isChain() {
        boolean hasArrow = (value.indexOf('>') >= 0 || value.indexOf('→') >= 0) && value.indexOf('<') < 0;
        int fewest = hasArrow ? 1 : FEWEST_BETWEEN_DASHES;
        int dash = value.indexOf(" - ");
        return (hasArrow || (dash >= 0 && value.indexOf(" - ", dash + 1) > 0))
                && words.stream().filter(EQUIPMENT::contains).count() >= fewest
                && (label.isAboutRecording() || !isSetOrTrack());
    }

    boolean isSetOrTrack() {
        return Setlist.isSetOrTrack(text);
    }

    private static InfoLine withColon(String text) {
        int colon = text.indexOf(':');
        char next = Texts.charAt(text, colon + 1);
        boolean inTime = Texts.isDigit(next) && Texts.isDigit(Texts.charAt(text, colon - 1));
        if (colon <= 0 || colon > LONGEST_LABEL || inTime || next == '/') {
            return BLANK;
        }
        List<String> name = FoldedWords.of(text.substring(0, colon));
        boolean isLabel = !name.isEmpty() && name.size() <= MOST_LABEL_WORDS;
        return isLabel ? labelled(text, Label.beforeColon(name), colon + 1) : BLANK;
    }

    /** Reads "Source - SBD", "Venue.....Old Mill", and "Lineage" on a line of its own. */
    private static InfoLine withoutColon(String text, List<String> words) {
        Label label = Label.named(words.subList(0, 1));
        int end = words.get(0).length();
        int value = Texts.skip(text, end, " .-=–");
        boolean alone =
                words.size() == 1 && (label == Label.LINEAGE || words.get(0).equals("source"));
        boolean hasSign = value - end >= 2 && value < text.length();
        boolean isName = label == Label.ARTIST && !words.get(0).equals("artist") && Texts.charAt(text, end + 1) != '.';
        return label != Label.NONE && !isName && (alone || hasSign)
                ? labelled(text, label, Math.min(value, text.length()))
                : new InfoLine(text, Label.NONE, text, words);
    }

    private static InfoLine labelled(String text, Label label, int valueStart) {
        String value = FoldedWords.trim(text.substring(valueStart), " :*=");
        return new InfoLine(text, label, value, FoldedWords.of(value));
    }

    private static String unframed(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isFrame(text.charAt(start))) {
            start++;
        }
        while (end > start && isFrame(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    private static boolean isFrame(char c) {
        return FRAME.indexOf(c) >= 0 || (c >= '─' && c <= '◿');
    }
}
