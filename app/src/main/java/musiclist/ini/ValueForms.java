package musiclist.ini;

import java.util.regex.Pattern;
import musiclist.text.Lengths;
import musiclist.text.TextDecoder;
import musiclist.text.Texts;
import org.jspecify.annotations.Nullable;

/** The keys whose values have a fixed form. */
final class ValueForms {
    /** A comma before three digits may group thousands, so it is not taken for a decimal mark. */
    private static final Pattern SECONDS = Pattern.compile("\\d{1,9}(?:\\.\\d{0,20}|,\\d{1,2})?|\\.\\d{1,20}");

    private ValueForms() {}

    /** Returns what is wrong with a value, or null. */
    static @Nullable String fault(IniKey key, String value) {
        String wanted = switch (key) {
            case ALBUM_SECONDS -> SECONDS.matcher(value.strip()).matches() ? null : "a number such as 2712.5";
            case ALBUM_DURATION -> Lengths.parse(value) != null ? null : "a length as HH:mm:ss or mm:ss";
            case LIST_ENCODING ->
                TextDecoder.charset(value) != null ? null : "an encoding such as windows-1251 or Shift_JIS";
            default -> null;
        };
        return wanted == null ? null : key.dotted() + " needs " + wanted + ", not " + Texts.quoted(value);
    }

    /** Returns a faultless value in the form that readers can rely on. */
    static String plain(IniKey key, String value) {
        return key == IniKey.ALBUM_SECONDS ? value.strip().replace(',', '.') : value;
    }
}
