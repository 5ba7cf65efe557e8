package musiclist.audio.id3;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.util.Objects.requireNonNullElse;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.List;
import musiclist.api.Tag;
import musiclist.audio.names.TagNames;
import musiclist.audio.source.Findings;
import musiclist.audio.source.Ranges;
import musiclist.audio.source.TagText;

/** The values of one ID3v2 text frame. */
final class Id3Text {
    static final int LATIN_1 = 0;
    static final int UTF16_WITH_MARK = 1;
    static final int UTF16_BIG = 2;
    static final int UTF8 = 3;

    private Id3Text() {}

    /** Adds each value. Those of a free-form frame are named like {@code TXXX:description}. */
    static void read(String id, ByteBuffer body, List<Tag> tags) {
        int end = body.limit();
        if (end < 2) {
            return;
        }
        boolean marked = Ranges.u8(body, 0) <= UTF8;
        int encoding = marked ? body.get(0) : LATIN_1;
        int unit = isWide(encoding) ? 2 : 1;
        Charset order = encoding == UTF16_BIG ? UTF_16BE : UTF_16LE;
        String name = id.equals("TXXX") || id.equals("TXX") ? null : id;
        for (int from = marked ? 1 : 0; from < end && tags.size() < Findings.MAX_ITEMS; ) {
            int to = unit == 1 ? TagText.indexOf(body, 0, from, end) : wideEnd(body, from);
            while (unit == 2 && to - from >= 2 && isOrderMark(Ranges.u16(body, from))) {
                order = body.get(from) == -1 ? UTF_16LE : UTF_16BE;
                from += 2;
            }
            Tag tag = decode(requireNonNullElse(name, id), body, from, to, encoding, order);
            if (name == null) {
                name = TagNames.FREE_FRAME + tag.value();
            } else if (to > from) {
                tags.add(tag);
            }
            from = to + unit;
        }
    }

    static boolean isWide(int encoding) {
        return encoding == UTF16_WITH_MARK || encoding == UTF16_BIG;
    }

    private static Tag decode(String name, ByteBuffer body, int from, int to, int encoding, Charset order) {
        if (encoding == LATIN_1) {
            return TagText.legacy(name, body, from, to);
        }
        if (encoding == UTF8) {
            return TagText.utf8(name, body, from, to);
        }
        // A writer that strips trailing zeros also takes the last letter's upper half.
        boolean halved = to == body.limit() - 1 && body.get(to) != 0 && order.equals(UTF_16LE);
        String value = wideText(body, from, to, order);
        return new Tag(name, halved ? value + (char) Ranges.u8(body, to) : value, false);
    }

    /** Copies the units of well-formed text itself, because setting up the JDK's decoder takes longer than that. */
    private static String wideText(ByteBuffer body, int from, int to, Charset order) {
        byte[] bytes = body.array();
        int high = order.equals(UTF_16BE) ? 0 : 1;
        char[] units = new char[(to - from) / 2];
        for (int unit = 0, at = body.arrayOffset() + from; unit < units.length; unit++, at += 2) {
            units[unit] = (char) (bytes[at + high] << 8 | (bytes[at + 1 - high] & 0xFF));
            if (units[unit] >= Character.MIN_SURROGATE) {
                return TagText.decode(body, from, to, order);
            }
        }
        return new String(units);
    }

    private static boolean isOrderMark(int unit) {
        return unit == 0xFEFF || unit == 0xFFFE;
    }

    static int wideEnd(ByteBuffer body, int from) {
        byte[] bytes = body.array();
        int offset = body.arrayOffset();
        int last = body.limit() - 1;
        int at = from;
        while (at < last && (bytes[offset + at] | bytes[offset + at + 1]) != 0) {
            at += 2;
        }
        return at;
    }
}
