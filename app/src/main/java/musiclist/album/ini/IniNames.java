package musiclist.album.ini;

import java.util.Locale;
import java.util.regex.Pattern;
import musiclist.base.text.FileNames;
import org.jspecify.annotations.Nullable;

/** Tells ini files and their copies by their names. */
public final class IniNames {
    /** Editors that hide extensions add one more. */
    private static final Pattern ADDED_EXTENSION = Pattern.compile("(?<=\\.ini)\\.(?:txt|ini)$");

    private static final Pattern INI_OR_COPY = Pattern.compile("(?is).*\\.ini(?!\\p{L}).*"
            + "|\\W*(?:album|artist|ml)(?:\\.ini.*|[_ -]ini(?!\\p{L}).*|\\.(?:bak|old|orig|in~|~in\\w?))");

    private IniNames() {}

    /** An ini file holds comments, paths and the names of other artists, and so does each copy of one. */
    public static boolean isIniOrCopy(String key) {
        return INI_OR_COPY.matcher(FileNames.lastName(key)).matches();
    }

    /** Returns the name that a file was meant to have, in small letters: album.ini for Album.ini.txt. */
    public static String meant(String key) {
        String name = FileNames.lastName(key).toLowerCase(Locale.ROOT);
        return name.contains(".ini.") ? ADDED_EXTENSION.matcher(name).replaceFirst("") : name;
    }

    /** Returns the kind of ini file that a file was meant to be, or null. */
    public static @Nullable IniKind kindOf(String key) {
        String name = meant(key);
        for (IniKind kind : IniKind.values()) {
            if (kind.fileName().equals(name)) {
                return kind;
            }
        }
        return null;
    }
}
