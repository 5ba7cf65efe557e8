package musiclist.album.sidefiles.setlist;

import java.util.regex.Pattern;
import musiclist.album.naming.SideFileKind;
import musiclist.audio.AudioReader;

/** Recognises the rows of tools' reports, playlists and directory listings, which are never songs. */
final class ReportRows {
    private static final Pattern REMARK = Pattern.compile("\\([^()]*+\\)|\\[[^\\[\\]]*+]");
    private static final Pattern MEASUREMENT = Pattern.compile(
            "(?i)\\d ?(?:db(?:fs|tp)?|lufs|k?hz|kbps|kb/s|[kmg]i?b|bytes)\\b"
                    + "|^dr\\d\\d?\\s|\\d\\.\\d++%?\\s++[-+]?\\d++\\.\\d++(?:\\s|$)|\\d\\s*+\\|\\s*+\\d[\\d:.]*+\\s*+\\|");
    private static final Pattern VERDICT =
            Pattern.compile("(?i)\\b(?:cdda|mpeg|crc(?:32)?|accuraterip|accurately ripped"
                    + "|(?:copy|test) ok|no errors|peak level|track quality|pre-?gap length)\\b"
                    + "|^track ?\\d++[-:\\s]++(?:ok|passed|failed)$");
    private static final Pattern FILE = Pattern.compile("(?i)\\w\\.(?:" + AudioReader.LESS_COMMON_EXTENSIONS + "|"
            + SideFileKind.USUAL_IN_LISTINGS + ")$|<dir>|^[-d][-rwx]{9}|\\b[a-z]:\\\\|^[├└│]");
    private static final Pattern SETTING =
            Pattern.compile("^\\w++=|^\\p{L}[\\p{L} /]*\\s\\s: |^(?:TITLE|PERFORMER) \"|^INDEX \\d");

    private ReportRows() {}

    /** A remark in brackets does not count, so "Opener (raised by 3 dB)" is a song. */
    static boolean isRow(String line) {
        String text = REMARK.matcher(line).replaceAll("").strip();
        return MEASUREMENT.matcher(text).find()
                || VERDICT.matcher(text).find()
                || FILE.matcher(text).find()
                || SETTING.matcher(text).lookingAt();
    }
}
