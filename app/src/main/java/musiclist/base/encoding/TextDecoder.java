package musiclist.base.encoding;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.List;
import musiclist.base.text.FileNames;
import musiclist.base.text.Texts;
import org.jspecify.annotations.Nullable;

/** Decodes a text file whose encoding is not known. */
public final class TextDecoder {
    private static final int SNIFFED_BYTES = 4096;

    private TextDecoder() {}

    /** A file's text without its byte order mark, and how it was stored. */
    public record Decoded(String text, Charset charset, boolean bom) {}

    /** Tries a byte order mark, UTF-16 and UTF-8, then the {@code legacy} code page, and only without one a guess. */
    public static Decoded decode(byte[] bytes, @Nullable Charset legacy) {
        Decoded marked = byMark(bytes);
        if (marked != null) {
            return marked;
        }
        Charset wide = unmarkedUtf16(bytes);
        if (wide != null) {
            return new Decoded(new String(bytes, wide), wide, false);
        }
        String text = FileNames.fromBytes(bytes, 0, bytes.length);
        if (!FileNames.hasEscapes(text) || hasFewInvalidBytes(text)) {
            return new Decoded(FileNames.display(text), UTF_8, false);
        }
        return legacy == null ? guess(bytes) : new Decoded(new String(bytes, legacy), legacy, false);
    }

    /** Returns the encoding for a name such as {@code cp1251}, {@code Shift-JIS} or {@code cyrillic}, or null. */
    public static @Nullable Charset charset(String name) {
        return CharsetNames.find(name);
    }

    private static @Nullable Decoded byMark(byte[] bytes) {
        String head = new String(bytes, 0, Math.min(bytes.length, 4), ISO_8859_1);
        if (head.startsWith("\357\273\277")) {
            return new Decoded(FileNames.display(FileNames.fromBytes(bytes, 3, bytes.length - 3)), UTF_8, true);
        }
        if (head.equals("\377\376\0\0") || head.equals("\0\0\376\377")) {
            return afterMark(bytes, 4, Charset.forName(bytes[0] == 0 ? "UTF-32BE" : "UTF-32LE"));
        }
        if (head.startsWith("\377\376")) {
            return afterMark(bytes, 2, UTF_16LE);
        }
        return head.startsWith("\376\377") ? afterMark(bytes, 2, UTF_16BE) : null;
    }

    private static Decoded afterMark(byte[] bytes, int mark, Charset charset) {
        return new Decoded(new String(bytes, mark, bytes.length - mark, charset), charset, true);
    }

    /** Keys, digits and line ends are ASCII in every language, so UTF-16 has many zeros, all on one side. */
    private static @Nullable Charset unmarkedUtf16(byte[] bytes) {
        int length = Math.min(bytes.length, SNIFFED_BYTES);
        int[] zeros = new int[2];
        for (int at = 0; at < length; at++) {
            if (bytes[at] == 0) {
                zeros[at & 1]++;
            }
        }
        int most = Math.max(zeros[0], zeros[1]);
        if (most < 2 || most * 16 < length || Math.min(zeros[0], zeros[1]) * 3 > most) {
            return null;
        }
        return zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE;
    }

    /** One byte pasted into a UTF-8 file must not garble all its other accents. */
    private static boolean hasFewInvalidBytes(String raw) {
        long beyondAscii = raw.codePoints().filter(c -> c >= 0x80).count();
        long invalid = raw.codePoints()
                .filter(c -> Character.getType(c) == Character.SURROGATE)
                .count();
        return invalid * 4 <= beyondAscii;
    }

    private static Decoded guess(byte[] bytes) {
        List<String> lines = Texts.linesWithEnds(new String(bytes, ISO_8859_1));
        LegacyText legacy = LegacyText.of(lines, null);
        Charset charset = legacy.charset();
        if (!charset.equals(WesternText.CHARSET)) {
            return new Decoded(new String(bytes, charset), charset, false);
        }
        // A file that two editors have saved may have some lines in UTF-8.
        StringBuilder text = new StringBuilder(bytes.length);
        lines.forEach(line -> text.append(legacy.repair(line)));
        return new Decoded(text.toString(), charset, false);
    }
}
