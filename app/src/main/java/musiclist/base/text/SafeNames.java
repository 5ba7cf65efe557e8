package musiclist.base.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes file names that FAT, exFAT, NTFS and Windows accept, and tells which names they treat as equal. */
public final class SafeNames {
    /** In bytes of UTF-8, which is never fewer than the units of UTF-16 that Windows counts. */
    public static final int LONGEST = 255;

    private static final int LONGEST_EXTENSION = 16;
    private static final Pattern RESERVED = Pattern.compile("[<>:/\\\\|?*\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]");
    private static final Pattern DEVICE =
            Pattern.compile("(?i)^(con|prn|aux|nul|conin\\$|conout\\$|(?:com|lpt)[0-9¹²³])(?= *(?:\\.|\\z))");

    private SafeNames() {}

    /** Returns a raw name itself if it is safe, else the nearest that is. Shortening keeps the extension. */
    public static String of(String raw) {
        String name = withoutTail(
                RESERVED.matcher(FileNames.display(raw).replace('"', '\'')).replaceAll("_"));
        // Shortening can leave a device's name such as CON, and the underscore added to one can make it too long.
        name = shortened(DEVICE.matcher(shortened(name)).replaceFirst("$1_"));
        return name.isEmpty() ? "_" : name;
    }

    /** Returns whether Windows takes a name for a device, as it does CON and aux.txt. */
    public static boolean isDevice(String name) {
        return DEVICE.matcher(name).find();
    }

    /** Drops the signs at the start of a name that would make a scan pass over its folder. */
    public static String withoutSkippedStart(String name) {
        return name.substring(Texts.skip(name, 0, "._$ "));
    }

    public static String ofPath(String raw) {
        return Stream.of(raw.split("/", -1)).map(SafeNames::of).collect(Collectors.joining("/"));
    }

    private static String shortened(String name) {
        if (size(name) <= LONGEST) {
            return name;
        }
        int dot = name.lastIndexOf('.');
        String extension = dot > 0 && name.length() - dot <= LONGEST_EXTENSION ? name.substring(dot) : "";
        int end = 0;
        for (int room = LONGEST - size(extension); ; end = name.offsetByCodePoints(end, 1)) {
            room -= size(Character.toString(name.codePointAt(end)));
            if (room < 0) {
                return withoutTail(name.substring(0, end) + extension);
            }
        }
    }

    /** Drops the dots and spaces at the end of a name. */
    public static String withoutTail(String name) {
        int end = name.length();
        while (end > 0 && (name.charAt(end - 1) == '.' || name.charAt(end - 1) == ' ')) {
            end--;
        }
        return name.substring(0, end);
    }

    /** Returns a length in the unit of {@link #LONGEST}. */
    public static int size(String text) {
        return text.getBytes(UTF_8).length;
    }
}
