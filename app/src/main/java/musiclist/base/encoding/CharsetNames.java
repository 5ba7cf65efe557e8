package musiclist.base.encoding;

import java.nio.charset.Charset;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The names that people give to encodings. */
final class CharsetNames {
    private static final Pattern NOISE = Pattern.compile("[\\s_-]");
    private static final Pattern NUMBERED = Pattern.compile("(?:windows|win|cp|codepage|ansi|dos|ms|)(\\d{3,5})");

    private CharsetNames() {}

    static @Nullable Charset find(String typed) {
        String name = NOISE.matcher(typed.toLowerCase(Locale.ROOT)).replaceAll("");
        Matcher numbered = NUMBERED.matcher(name);
        String known = numbered.matches() ? byNumber(numbered.group(1)) : byWord(name);
        Charset found = lookUp(known);
        return found != null ? found : lookUp(typed.strip());
    }

    /** Java's {@code cp932} and its neighbours are IBM's pages, and people mean those of Windows. */
    private static String byNumber(String number) {
        return switch (number) {
            case "874", "932", "936", "949", "950" -> "ms" + number;
            case "65001" -> "UTF-8";
            default -> "cp" + number;
        };
    }

    private static String byWord(String name) {
        return switch (name) {
            case "ansi", "western" -> "windows-1252";
            case "centraleuropean" -> "windows-1250";
            case "cyrillic", "russian", "ukrainian" -> "windows-1251";
            case "greek" -> "windows-1253";
            case "turkish" -> "windows-1254";
            case "hebrew" -> "windows-1255";
            case "arabic" -> "windows-1256";
            case "baltic" -> "windows-1257";
            case "japanese", "shiftjis", "sjis" -> "ms932";
            case "chinese", "gb2312" -> "GBK";
            case "korean", "euckr" -> "ms949";
            case "koi8r", "koi8u" -> "koi8-" + name.charAt(4);
            case "mac", "macintosh" -> "MacRoman";
            default -> name.startsWith("iso8859") ? "ISO-8859-" + name.substring(7) : name;
        };
    }

    private static @Nullable Charset lookUp(String name) {
        try {
            Charset charset = Charset.forName(name);
            return charset.canEncode() ? charset : null;
        } catch (IllegalArgumentException unknown) {
            return null;
        }
    }
}
