package musiclist.shell;

import musiclist.shell.syntax.Syntax;

/** What help and completion know of a registered command. The getters are those of Spring Shell's {@code Command}. */
public interface CommandInfo {
    String getName();

    /** Returns the heading under which help lists the command. */
    String getGroup();

    String getDescription();

    /** Returns the paragraphs that explain the command, without its arguments, options and examples. */
    String getHelp();

    Syntax syntax();
}
