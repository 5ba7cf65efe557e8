package musiclist.shell.output;

/** How text looks on a terminal with colours. Anywhere else every style is plain. */
public enum Style {
    PLAIN(""),
    BOLD("1"),
    DIM("2"),
    RED("31"),

    YELLOW("33"),
    CYAN("36");

    private final String code;

    Style(String code) {
        this.code = code;
    }

    static String strip(String styled) {
        return styled.indexOf('\033') < 0 ? styled : styled.replaceAll("\033\\[[0-9]+m", "");
    }

    String apply(String text, boolean colour) {
        return colour && this != PLAIN && !text.isEmpty() ? "\033[" + code + "m" + text + "\033[0m" : text;
    }
}
