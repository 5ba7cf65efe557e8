package musiclist.shell.syntax;

/** A positional argument of a command. Only the last one may repeat. */
public record Argument(String name, String description, boolean required, boolean repeats, Completion completion) {
    public static Argument one(String name, String description) {
        return new Argument(name, description, true, false, Completion.NONE);
    }

    public static Argument optional(String name, String description) {
        return new Argument(name, description, false, false, Completion.NONE);
    }

    public static Argument oneOrMore(String name, String description) {
        return new Argument(name, description, true, true, Completion.NONE);
    }

    public static Argument any(String name, String description) {
        return new Argument(name, description, false, true, Completion.NONE);
    }

    public Argument completing(Completion source) {
        return new Argument(name, description, required, repeats, source);
    }

    /** Returns the argument as a usage line shows it: {@code [ROOT…]}. */
    String usage() {
        String text = repeats ? name + "…" : name;
        return required ? text : "[" + text + "]";
    }
}
