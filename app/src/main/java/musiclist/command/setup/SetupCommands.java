package musiclist.command.setup;

import musiclist.shell.Group;

/** The last group in help. */
public final class SetupCommands {
    private SetupCommands() {}

    public static Group group() {
        return Group.of(
                "Help and setup",
                new HelpCommand(),
                new CompletionCommand(),
                new VersionCommand(),
                new ClearCommand(),
                new ExitCommand());
    }
}
