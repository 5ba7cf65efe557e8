package musiclist.resolve;

import java.nio.charset.Charset;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import musiclist.ini.Ini;
import musiclist.ini.IniKey;
import musiclist.text.TextDecoder;
import org.jspecify.annotations.Nullable;

/** What ml.ini says about reading a root: folders to pass over, words to drop from titles, and the legacy code page. */
public record Rules(
        List<String> exclude, List<String> strip, @Nullable String encoding) {
    public static final Rules NONE = new Rules(List.of(), List.of(), null);

    /** Returns these rules with those of a further ml.ini added. */
    public Rules with(Ini ini) {
        String named = ini.value(IniKey.LIST_ENCODING);
        return new Rules(
                joined(exclude, ini.values(IniKey.LIST_EXCLUDE)),
                joined(strip, ini.values(IniKey.LIST_STRIP)),
                named != null ? named : encoding);
    }

    public @Nullable Charset charset() {
        return encoding == null ? null : TextDecoder.charset(encoding);
    }

    private static List<String> joined(List<String> first, List<String> second) {
        Set<String> all = new LinkedHashSet<>(first);
        all.addAll(second);
        return List.copyOf(all);
    }
}
