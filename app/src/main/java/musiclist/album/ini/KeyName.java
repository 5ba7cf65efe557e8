package musiclist.album.ini;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import musiclist.base.text.Suggestions;
import musiclist.base.text.Texts;
import org.jspecify.annotations.Nullable;

/**
 * A key as it was typed.
 *
 * @param sub what stands in its brackets, in capitals; null without brackets
 */
record KeyName(String name, @Nullable String sub) {
    /** Returns null for text that has not the form of a key. */
    static @Nullable KeyName parse(String typed) {
        String text = typed.strip();
        int open = text.indexOf('[');
        String name = open < 0 ? text : text.substring(0, open).stripTrailing();
        if (name.isEmpty() || !isWord(name)) {
            return null;
        }
        if (open < 0) {
            return new KeyName(name, null);
        }
        if (text.indexOf(']') != text.length() - 1 || text.lastIndexOf('[') != open) {
            return null;
        }
        String sub = text.substring(open + 1, text.length() - 1).strip();
        boolean quoted = sub.length() >= 2 && "\"'".indexOf(sub.charAt(0)) >= 0 && sub.endsWith(sub.substring(0, 1));
        return new KeyName(name, (quoted ? sub.substring(1, sub.length() - 1).strip() : sub).toUpperCase(Locale.ROOT));
    }

    /** Returns the key that this names, where a section may stand for the prefix. */
    @Nullable
    IniKey key(String section) {
        IniKey key = IniKey.named(name);
        return key != null || section.isEmpty() ? key : IniKey.named(section + "." + name);
    }

    /** Returns what is wrong with the brackets for a key, or null. */
    @Nullable
    String bracketFault(IniKey key) {
        if (key.shape() == IniKey.Shape.SINGLE && sub != null) {
            return key.dotted() + " holds one value and takes no brackets";
        }
        if (key.shape() == IniKey.Shape.NAMED && (sub == null || sub.isEmpty())) {
            return key.dotted() + " needs a name in brackets, as in "
                    + key.written(key == IniKey.LIST_PREFIX ? "gd" : "NFT");
        }
        return null;
    }

    /** Returns the complaint about an unknown key, with the closest of the known ones. */
    String unknown(List<IniKey> known) {
        Map<String, IniKey> names = new LinkedHashMap<>();
        known.forEach(key -> names.put(key.dotted(), key));
        known.forEach(key -> names.put(key.dotted().substring(key.dotted().indexOf('.') + 1), key));
        String hint = Suggestions.closest(name, names.keySet())
                .map(names::get)
                .map(key -> ". Did you mean " + key.written(sub == null || sub.isEmpty() ? null : sub) + "?")
                .orElse("");
        return "unknown key " + Texts.quoted(name) + hint;
    }

    private static boolean isWord(String name) {
        for (int at = 0; at < name.length(); at++) {
            if (!Character.isLetterOrDigit(name.charAt(at)) && "._-".indexOf(name.charAt(at)) < 0) {
                return false;
            }
        }
        return true;
    }
}
