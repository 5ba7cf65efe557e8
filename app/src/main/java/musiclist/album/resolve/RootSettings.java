package musiclist.album.resolve;

import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import musiclist.album.ini.Ini;
import musiclist.album.ini.IniKey;
import musiclist.base.encoding.TextDecoder;
import org.jspecify.annotations.Nullable;

/**
 * What ml.ini says about reading a root.
 *
 * @param exclude globs of folders to pass over
 * @param include globs of folders to scan although their names start with a dot or the like
 * @param strip words to drop from titles
 * @param encoding the code page of legacy text
 * @param layout what each level of folders is, as typed
 * @param prefixes the artists by their etree prefixes, in capitals
 */
public record RootSettings(
        List<String> exclude,
        List<String> include,
        List<String> strip,
        @Nullable String encoding,
        @Nullable String layout,
        Map<String, String> prefixes) {
    public static final RootSettings NONE = new RootSettings(List.of(), List.of(), List.of(), null, null, Map.of());

    /** Returns these rules with those of a further ml.ini added. */
    public RootSettings with(Ini ini) {
        String namedEncoding = ini.value(IniKey.LIST_ENCODING);
        String namedLayout = ini.value(IniKey.LIST_LAYOUT);
        Map<String, String> allPrefixes = new LinkedHashMap<>(prefixes);
        allPrefixes.putAll(ini.named(IniKey.LIST_PREFIX));
        return new RootSettings(
                joined(exclude, ini.values(IniKey.LIST_EXCLUDE)),
                joined(include, ini.values(IniKey.LIST_INCLUDE)),
                joined(strip, ini.values(IniKey.LIST_STRIP)),
                namedEncoding != null ? namedEncoding : encoding,
                namedLayout != null ? namedLayout : layout,
                allPrefixes);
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
