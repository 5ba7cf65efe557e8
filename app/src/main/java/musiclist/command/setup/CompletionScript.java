package musiclist.command.setup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import musiclist.shell.CommandInfo;
import musiclist.shell.syntax.Completion;
import musiclist.shell.syntax.Option;
import musiclist.shell.syntax.Syntax;

/** Fills a shell's completion script with the commands and their flags. */
final class CompletionScript {
    private CompletionScript() {}

    static String of(String shell, List<CommandInfo> commands) throws IOException {
        StringJoiner names = new StringJoiner(" ");
        StringJoiner summaries = new StringJoiner("\n        ", "\n        ", "\n    ");
        StringJoiner cases = new StringJoiner("\n");
        for (CommandInfo command : commands) {
            Syntax syntax = command.syntax();
            names.add(command.getName());
            summaries.add(quoted(command.getName() + ":" + command.getDescription()));
            cases.add("        " + command.getName() + ")\n            "
                    + String.join("\n            ", assignments(syntax, shell.equals("zsh"))));
        }
        try (InputStream in = requireNonNull(CompletionScript.class.getResourceAsStream("completion." + shell))) {
            return new String(in.readAllBytes(), UTF_8)
                    .replace("@NAMES@", names.toString())
                    .replace("@SUMMARIES@", summaries.toString())
                    .replace("@CASES@", cases.toString());
        }
    }

    private static List<String> assignments(Syntax syntax, boolean described) {
        List<Option> options =
                Stream.concat(syntax.options().stream(), Stream.of(Option.HELP)).toList();
        List<String> lines = new ArrayList<>();
        lines.add("flags="
                + (described
                        ? options.stream()
                                .map(option -> quoted("--" + option.name() + ":" + option.description()))
                                .collect(Collectors.joining(" ", "(", ")"))
                        : names(options)));
        options.stream()
                .filter(Option::takesValue)
                .collect(Collectors.groupingBy(option -> kind(option.completion()), TreeMap::new, Collectors.toList()))
                .forEach((kind, group) -> lines.add(kind + "=" + names(group)));
        syntax.arguments().stream().limit(1).forEach(argument -> lines.add("operand=" + kind(argument.completion())));
        lines.add(";;");
        return lines;
    }

    /** The shell completes paths itself, and asks ml for other values. */
    private static String kind(Completion completion) {
        return completion instanceof Completion.OnDisk paths ? (paths.foldersOnly() ? "folders" : "files") : "values";
    }

    private static String names(List<Option> options) {
        return quoted(options.stream().map(option -> "--" + option.name()).collect(Collectors.joining(" ")));
    }

    private static String quoted(String text) {
        return "'" + text.replace("'", "'\\''") + "'";
    }
}
