package musiclist.album.naming;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import musiclist.base.text.Texts;
import org.jspecify.annotations.Nullable;

/**
 * What an artist folder's name says: {@code Saga [NL] [NFT]}.
 *
 * @param options those that hold for every album in the folder
 */
public record ArtistName(String name, @Nullable String country, Map<String, String> options) {
    public static final String VARIOUS = "Various Artists";
    public static final String UNKNOWN = "Unknown Artist";

    private static final Set<String> VARIOUS_KEYS =
            Set.of("variousartists", "variousartist", "various", "va", "compilations", "compilation");
    /** Any other word in brackets is the country. */
    private static final Set<String> OPTION_NAMES = Set.of("NFT", "HIDDEN", "AUD", "SBD", "MTX", "FM", "SRC");

    /** Splits off trailing options and a country. A name that is nothing but brackets is a name. */
    public static ArtistName parse(String folder) {
        String name = folder.isBlank() ? folder : folder.strip();
        String country = null;
        Map<String, String> options = new LinkedHashMap<>();
        for (int open = name.lastIndexOf('[');
                open > 0 && name.indexOf(']', open) == name.length() - 1;
                open = name.lastIndexOf('[')) {
            String inside = name.substring(open + 1, name.length() - 1).strip();
            if (OPTION_NAMES.contains(inside.split("=", 2)[0].strip().toUpperCase(Locale.ROOT))) {
                AlbumName.addOption(inside, options);
            } else if (country == null) {
                country = inside;
            } else {
                break;
            }
            name = name.substring(0, open).strip();
        }
        return new ArtistName(isVarious(name) ? VARIOUS : name, Texts.line(country), options);
    }

    /** Returns whether a name stands for many artists, as {@code V.A.} and {@code Compilations} do. */
    public static boolean isVarious(String name) {
        return "vVcC".indexOf(Texts.charAt(name, 0)) >= 0 && VARIOUS_KEYS.contains(NameKeys.of(name));
    }

    /** Returns "AC/DC" for a folder "AC_DC" if the tags have it so, and else the folder's name. */
    public static String unescaped(String name, @Nullable String tagged) {
        if (tagged == null || tagged.length() != name.length()) {
            return name;
        }
        for (int at = 0; at < name.length(); at++) {
            if (name.charAt(at) != '_' && name.charAt(at) != tagged.charAt(at)) {
                return name;
            }
        }
        return tagged;
    }
}
