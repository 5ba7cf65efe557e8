package musiclist.base.archive;

import java.util.List;
import java.util.regex.Pattern;
import musiclist.base.text.FileNames;

/** The names by which an archive is known, whether or not ml can unpack it. */
public final class ArchiveNames {
    /** The extensions, with spaces between them. */
    public static final String EXTENSIONS = "zip 7z rar tar tgz tbz2 txz";

    /**
     * A regular expression for a volume of a split archive, or a compressed tar. The first group is the name without its
     * extensions. The one other group that matches is the format or its first letter.
     */
    public static final String LONG_ENDINGS =
            "(?is)(.+?)(?:\\.part\\d{1,3}\\.(rar)|\\.(zip|7z|rar)\\.\\d{3}|\\.(tar)\\.(?:gz|bz2|xz|zst)|\\.([rz])\\d\\d)";

    private static final Pattern LONG_ENDING = Pattern.compile(LONG_ENDINGS);

    private ArchiveNames() {}

    public static boolean matches(String name) {
        return List.of(EXTENSIONS.split(" ", -1)).contains(FileNames.extension(name))
                || LONG_ENDING.matcher(name).matches();
    }

    static boolean isNumberedVolume(String name) {
        return name.matches("(?is).+\\.(?:(?:zip|7z|tar|tgz|gz|bz2|xz)\\.\\d{3}|z\\d\\d)");
    }
}
