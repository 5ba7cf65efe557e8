package musiclist.audio.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import musiclist.api.Tag;

/** Turns ranges of a buffer into text and tags. */
public final class TagText {
    private TagText() {}

    public static String decode(ByteBuffer bytes, int from, int to, Charset charset) {
        return new String(bytes.array(), bytes.arrayOffset() + from, to - from, charset);
    }

    public static String latin1(ByteBuffer bytes, int from, int to) {
        return decode(bytes, from, to, ISO_8859_1);
    }

    /** Returns the text up to the first zero byte, in a code page that nobody has stated. */
    public static Tag legacy(String name, ByteBuffer bytes, int from, int to) {
        String value = latin1(bytes, from, indexOf(bytes, 0, from, to));
        return new Tag(name, value, !isAscii(value));
    }

    /** Returns text that should be UTF-8, and is taken for legacy text if it is not. */
    public static Tag utf8(String name, ByteBuffer bytes, int from, int to) {
        String value = decode(bytes, from, to, UTF_8);
        if (value.indexOf('\uFFFD') >= 0
                && !ByteBuffer.wrap(value.getBytes(UTF_8)).equals(bytes.slice(from, to - from))) {
            return new Tag(name, latin1(bytes, from, to), true);
        }
        return new Tag(name, value.startsWith("\uFEFF") ? value.substring(1) : value, false);
    }

    /** Returns the first index of a byte, or else {@code to}. */
    public static int indexOf(ByteBuffer bytes, int wanted, int from, int to) {
        byte[] array = bytes.array();
        int offset = bytes.arrayOffset();
        int at = from;
        while (at < to && array[offset + at] != wanted) {
            at++;
        }
        return at;
    }

    public static boolean isAscii(String text) {
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) > 0x7F) {
                return false;
            }
        }
        return true;
    }

    /** Returns the value of up to nine digits, or -1 for any other text. */
    public static int number(String text) {
        int value = 0;
        for (int at = 0; at < text.length(); at++) {
            char digit = text.charAt(at);
            if (digit < '0' || digit > '9' || at == 9) {
                return -1;
            }
            value = value * 10 + digit - '0';
        }
        return text.isEmpty() ? -1 : value;
    }
}
