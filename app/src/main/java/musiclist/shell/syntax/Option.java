package musiclist.shell.syntax;

import org.jspecify.annotations.Nullable;

/**
 * An option of a command.
 *
 * @param name without its dashes
 * @param valueName what help calls the value; null for a switch
 */
public record Option(
        String name, @Nullable String valueName, String description, boolean repeatable, Completion completion) {
    public static final Option HELP = flag("help", "Show this help");
    public static final Option DEBUG = flag("debug", "Show the stack trace of an error");
    public static final Option JSON = flag("json", "Print JSON");

    /** Returns a switch. */
    public static Option flag(String name, String description) {
        return new Option(name, null, description, false, Completion.NONE);
    }

    /** Returns an option that takes a value, once. */
    public static Option value(String name, String valueName, String description) {
        return new Option(name, valueName, description, false, Completion.NONE);
    }

    /** Returns an option that takes a value and may be given many times. */
    public static Option repeated(String name, String valueName, String description) {
        return new Option(name, valueName, description, true, Completion.NONE);
    }

    public Option completing(Completion source) {
        return new Option(name, valueName, description, repeatable, source);
    }

    public boolean takesValue() {
        return valueName != null;
    }

    /** Returns the option as help shows it: {@code --limit N}. */
    public String usage() {
        return takesValue() ? "--" + name + " " + valueName : "--" + name;
    }
}
