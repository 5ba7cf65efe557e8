package musiclist.command.setup;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import musiclist.shell.Call;
import musiclist.shell.Command;
import musiclist.shell.CommandInfo;
import musiclist.shell.output.Column;
import musiclist.shell.output.Output;
import musiclist.shell.output.Style;
import musiclist.shell.output.Table;
import musiclist.shell.syntax.Argument;
import musiclist.shell.syntax.Completion;
import musiclist.shell.syntax.Option;
import musiclist.shell.syntax.Syntax;

/** Lists the commands or explains one, from their syntax. */
final class HelpCommand implements Command {
    private static final int INDENT = 2;

    @Override
    public String name() {
        return "help";
    }

    @Override
    public Syntax syntax() {
        return Syntax.of("List the commands, or explain one")
                .argument(Argument.optional("COMMAND", "The command to explain").completing(Completion.commands()))
                .example("help version", "the same as \"version --help\"");
    }

    @Override
    public void run(Call call) {
        List<String> words = call.arguments().words();
        if (words.isEmpty()) {
            list(call.commands().all(), call.out());
        } else {
            explain(call.commands().require(words.get(0)), call.out());
        }
    }

    private static void list(List<CommandInfo> commands, Output out) {
        out.paragraph("ml catalogs the music on your disks and makes lists from it.");
        out.line(Style.BOLD, "Usage:");
        out.table(terms().row("ml", "Open the console")
                .row("ml COMMAND …", "Run one command")
                .row("ml < FILE", "Run a script, up to the first failure"));
        int longest = commands.stream()
                .mapToInt(command -> command.getName().length())
                .max()
                .orElseThrow();
        Map<String, Table> groups = new LinkedHashMap<>();
        for (CommandInfo command : commands) {
            String name = command.getName();
            groups.computeIfAbsent(command.getGroup(), group -> terms())
                    .row(name + " ".repeat(longest - name.length()), command.getDescription());
        }
        out.line("");
        // With empty lines between the groups, the list would not fit one screen.
        groups.forEach((group, table) -> {
            out.line(Style.BOLD, group + ":");
            out.table(table);
        });
        out.line("");
        out.paragraph("\"help COMMAND\" explains a command. --debug shows the stack trace of an error.");
    }

    private static void explain(CommandInfo command, Output out) {
        Syntax syntax = command.syntax();
        out.line(Style.BOLD, "Usage: " + syntax.usage(command.getName()));
        out.paragraph("\n" + command.getHelp());
        Table arguments = terms();
        syntax.arguments().forEach(argument -> arguments.row(argument.name(), argument.description()));
        section(out, "Arguments", arguments);
        Table options = terms();
        for (Option option : syntax.options()) {
            options.row(option.usage(), option.description() + (option.repeatable() ? " (repeatable)" : ""));
        }
        section(out, "Options", options);
        if (!syntax.examples().isEmpty()) {
            heading(out, "Examples");
        }
        for (Syntax.Example example : syntax.examples()) {
            out.line(Style.CYAN, " ".repeat(INDENT) + example.line());
            out.table(
                    new Table(Column.left("").wrapping(1)).indented(3 * INDENT).row(example.effect()));
        }
    }

    private static Table terms() {
        return new Table(Column.left("").styled(Style.CYAN), Column.left("").wrapping(1)).indented(INDENT);
    }

    private static void section(Output out, String title, Table table) {
        if (!table.isEmpty()) {
            heading(out, title);
            out.table(table);
        }
    }

    private static void heading(Output out, String title) {
        out.line("");
        out.line(Style.BOLD, title + ":");
    }
}
