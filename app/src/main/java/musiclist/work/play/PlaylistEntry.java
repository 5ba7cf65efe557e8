package musiclist.work.play;

import java.nio.file.Path;
import java.util.regex.Pattern;
import musiclist.base.text.FileNames;
import musiclist.base.text.WindowsPaths;

/** An audio file in a playlist. A length of 0 is unknown. */
public record PlaylistEntry(Path file, String title, double seconds) {
    /** What some player takes for the end of a line. */
    private static final Pattern BREAK = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]");

    /**
     * Returns its two lines of an m3u8 file. The path is absolute, so it never starts with {@code -} or {@code #}. A path
     * that one line of UTF-8 cannot hold becomes a {@code file:} address.
     */
    String lines() {
        String raw = WindowsPaths.written(FileNames.rawOf(file));
        boolean plain = !FileNames.hasEscapes(raw) && !BREAK.matcher(raw).find();
        return "#EXTINF:" + (seconds > 0 ? Math.max(1, Math.round(seconds)) : -1) + ","
                + BREAK.matcher(FileNames.display(title)).replaceAll(" ") + "\n"
                + (plain ? raw : file.toUri().toASCIIString()) + "\n";
    }
}
