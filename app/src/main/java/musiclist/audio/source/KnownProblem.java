package musiclist.audio.source;

import org.jspecify.annotations.Nullable;

/**
 * The problems of an audio file that other code acts on. The catalog stores a problem as text and plugins report it as
 * text, so these words are fixed, and only this class compares them.
 */
public enum KnownProblem {
    /** The header states more audio than there is. The bundled plugin readers report it in the same words. */
    CUT_SHORT("the file is cut short: its audio ends early"),
    ENDS_BEFORE_AUDIO("the file ends before its audio"),
    CUT_SHORT_OR_WRONG_SIZE("the file is cut short, or a size in its header is wrong"),
    NO_MP4_INDEX("the MP4 file has no index (moov box); it may be cut short"),
    UNKNOWN_FORMAT("the content is not audio of a known format");

    private static final String PLUGIN = "the plugin reader ";

    private final String message;

    KnownProblem(String message) {
        this.message = message;
    }

    public String message() {
        return message;
    }

    public boolean matches(@Nullable String problem) {
        return message.equals(problem);
    }

    /** Returns the problem of a part of a file, such as "the WMA header", that ends before its stated size. */
    public static String incomplete(String part) {
        return part + " is cut short or states a wrong size";
    }

    public static String pluginFailure(String reader, Throwable cause) {
        return PLUGIN + reader + " failed: " + cause;
    }

    public static boolean isPluginFailure(String problem) {
        return problem.startsWith(PLUGIN);
    }

    /** Returns whether a problem, from any reader, is one that a file has when its end is missing. */
    public static boolean suggestsMissingEnd(@Nullable String problem) {
        return problem != null && (problem.contains("cut short") || problem.contains("ends before"));
    }
}
