package musiclist.base.encoding;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import musiclist.base.text.Texts;
import org.jspecify.annotations.Nullable;

/** Stores edited text the way its file was stored. */
public final class Reencoding {
    private static final String BOM = "\uFEFF";

    private Reencoding() {}

    /** Returns the text in the old file's encoding if it reads back the same from that, and else in UTF-8. */
    public static byte[] like(byte[] old, TextDecoder.Decoded decoded, String text, @Nullable Charset legacy) {
        byte[] same = inOldEncoding(old, decoded, text);
        if (readsBack(same, text, legacy)) {
            return same;
        }
        byte[] plain = text.getBytes(UTF_8);
        return !decoded.bom() && readsBack(plain, text, legacy) ? plain : (BOM + text).getBytes(UTF_8);
    }

    private static boolean readsBack(byte[] bytes, String text, @Nullable Charset legacy) {
        return TextDecoder.decode(bytes, legacy).text().equals(text);
    }

    private static byte[] inOldEncoding(byte[] old, TextDecoder.Decoded decoded, String text) {
        Charset charset = decoded.charset();
        byte[] mark = decoded.bom() ? BOM.getBytes(charset) : new byte[0];
        Map<String, Deque<String>> originals = originalLines(old, mark.length, decoded);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.writeBytes(mark);
        for (String line : Texts.linesWithEnds(text)) {
            Deque<String> stored = originals.get(line);
            boolean untouched = stored != null && !stored.isEmpty();
            out.writeBytes(untouched ? requireNonNull(stored).remove().getBytes(ISO_8859_1) : line.getBytes(charset));
        }
        return out.toByteArray();
    }

    /** Maps each line to its bytes, since decoding loses those that a code page has no character for, or two codes. */
    private static Map<String, Deque<String>> originalLines(byte[] old, int start, TextDecoder.Decoded decoded) {
        List<String> lines = Texts.linesWithEnds(decoded.text());
        List<String> stored = Texts.linesWithEnds(new String(old, start, old.length - start, ISO_8859_1));
        Map<String, Deque<String>> originals = new HashMap<>();
        if ("\n".getBytes(decoded.charset()).length == 1 && lines.size() == stored.size()) {
            for (int index = 0; index < lines.size(); index++) {
                originals
                        .computeIfAbsent(lines.get(index), line -> new ArrayDeque<>(1))
                        .add(stored.get(index));
            }
        }
        return originals;
    }
}
