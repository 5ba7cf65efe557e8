package musiclist.base.platform;

import java.util.Locale;

/**
 * The systems that ml tells apart. Code whose rule differs by system takes one of these as a
 * parameter, so that each side can be tested on any machine.
 */
public enum OperatingSystem {
    /** Linux, and any other Unix that is not macOS. */
    LINUX,
    MACOS,
    WINDOWS;

    private static final OperatingSystem CURRENT = named(System.getProperty("os.name", ""));

    /** The system on which ml is running. */
    public static OperatingSystem current() {
        return CURRENT;
    }

    /** The system that Java's property {@code os.name} calls so, such as "Windows 11". */
    public static OperatingSystem named(String osName) {
        String name = osName.toLowerCase(Locale.ROOT);
        if (name.startsWith("windows")) {
            return WINDOWS;
        }
        return name.startsWith("mac") || name.startsWith("darwin") ? MACOS : LINUX;
    }
}
