package musiclist.album.ini;

import java.util.regex.Pattern;
import musiclist.album.naming.Layout;
import musiclist.base.encoding.TextDecoder;
import musiclist.base.text.Lengths;
import musiclist.base.text.Texts;
import org.jspecify.annotations.Nullable;

/** The keys whose values have a fixed form. */
final class ValueForms {
    /** A comma before three digits may group thousands, so it is not taken for a decimal mark. */
    private static final Pattern SECONDS = Pattern.compile("\\d{1,9}(?:\\.\\d{0,20}|,\\d{1,2})?|\\.\\d{1,20}");

    private ValueForms() {}

    /** Returns what is wrong with a value, or null. */
    static @Nullable String fault(IniKey key, String value) {
        String wanted = wanted(key, value);
        return wanted == null ? null : key.dotted() + " needs " + wanted + ", not " + Texts.quoted(value);
    }

    private static @Nullable String wanted(IniKey key, String value) {
        if (key == IniKey.ALBUM_SECONDS) {
            return SECONDS.matcher(value.strip()).matches() ? null : "a number such as 2712.5";
        }
        if (key == IniKey.ALBUM_DURATION) {
            return Lengths.parse(value) != null ? null : "a length as HH:mm:ss or mm:ss";
        }
        if (key == IniKey.LIST_ENCODING) {
            return TextDecoder.charset(value) != null ? null : "an encoding such as windows-1251 or Shift_JIS";
        }
        return key == IniKey.LIST_LAYOUT && !Layout.isValid(value) ? Layout.EXPECTED : null;
    }

    /** Returns a faultless value in the form that readers can rely on. */
    static String plain(IniKey key, String value) {
        return key == IniKey.ALBUM_SECONDS ? value.strip().replace(',', '.') : value;
    }
}
