package musiclist.album.naming;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import musiclist.base.archive.ArchiveNames;
import org.jspecify.annotations.Nullable;

/**
 * The name of an archive or a video, which holds an album that ml does not look into.
 *
 * @param stem the name without its extensions, which all volumes of one archive share
 * @param format such as {@code ZIP}, {@code MKV} or {@code DVD}
 */
public record MediaFileName(String stem, String format) {
    private static final String INI_ENDING = ".ini";
    private static final Pattern VOLUME = Pattern.compile(ArchiveNames.LONG_ENDINGS);

    /** Returns null for any other file. */
    public static @Nullable MediaFileName parse(String name) {
        SideFileKind kind = SideFileKind.of(name);
        boolean media = kind == SideFileKind.ARCHIVE || kind == SideFileKind.VIDEO;
        if (!media && kind != SideFileKind.UNKNOWN) {
            return null;
        }
        Matcher volume = VOLUME.matcher(name);
        if (volume.matches()) {
            int group = 2;
            while (volume.group(group) == null) {
                group++;
            }
            return new MediaFileName(volume.group(1), format(volume.group(group)));
        }
        int dot = name.lastIndexOf('.');
        return media && dot > 0 ? new MediaFileName(name.substring(0, dot), format(name.substring(dot + 1))) : null;
    }

    public boolean isPartOfDvd() {
        return format.equals("DVD");
    }

    /** An album that is one file has no folder for an album.ini. Its ini file lies beside it, under this name. */
    public static String iniOf(String name) {
        return name + INI_ENDING;
    }

    /** Reverses {@link #iniOf}, or returns null. */
    public static @Nullable String ownerOfIni(String name) {
        int end = name.length() - INI_ENDING.length();
        return name.regionMatches(true, end, INI_ENDING, 0, INI_ENDING.length())
                        && parse(name.substring(0, end)) != null
                ? name.substring(0, end)
                : null;
    }

    private static String format(String extension) {
        String capitals = extension.toUpperCase(Locale.ROOT);
        return switch (capitals) {
            case "R" -> "RAR";
            case "Z" -> "ZIP";
            case "TGZ", "TBZ2", "TXZ" -> "TAR";
            case "VOB" -> "DVD";
            default -> capitals;
        };
    }
}
