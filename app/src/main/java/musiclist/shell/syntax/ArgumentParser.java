package musiclist.shell.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import musiclist.base.report.UsageError;
import org.jspecify.annotations.Nullable;
import org.springframework.shell.core.command.CommandArgument;
import org.springframework.shell.core.command.CommandOption;
import org.springframework.shell.core.command.ParsedInput;

/** Sorts the words after a command's name into options and arguments, and checks them against its syntax. */
public final class ArgumentParser {
    private final String command;
    private final Syntax syntax;
    private final Deque<String> rest;
    private final List<String> words = new ArrayList<>();
    private final List<CommandOption> options = new ArrayList<>();
    private final Set<String> given = new HashSet<>();

    private ArgumentParser(String command, Syntax syntax, List<String> typed) {
        this.command = command;
        this.syntax = syntax;
        this.rest = new ArrayDeque<>(typed);
    }

    /** Throws a {@link UsageError} that says what is wrong. {@code --debug} is no part of the words. */
    public static ParsedInput parse(String command, Syntax syntax, List<String> typed, boolean debug) {
        ArgumentParser parser = new ArgumentParser(command, syntax, typed);
        if (debug) {
            parser.options.add(toSpring(Option.DEBUG, null));
        }
        return parser.parse();
    }

    /** Returns an option as Spring Shell describes it. A switch, or an option that is only declared, has no value. */
    public static CommandOption toSpring(Option option, @Nullable String value) {
        Class<?> type = option.takesValue() ? String.class : Boolean.class;
        return new CommandOption(' ', option.name(), option.description(), false, null, value, type);
    }

    /** A dash before anything but a letter is text: {@code -}, {@code ->}, {@code -5}. */
    static boolean looksLikeOption(String word) {
        return word.startsWith("--")
                || (word.length() > 1 && word.charAt(0) == '-' && Character.isLetter(word.charAt(1)));
    }

    private ParsedInput parse() {
        while (!rest.isEmpty()) {
            String word = rest.pop();
            if (word.equals("--")) {
                words.addAll(rest);
                rest.clear();
            } else if (looksLikeOption(word)) {
                readOption(word);
            } else {
                words.add(word);
            }
        }
        checkCount();
        List<CommandArgument> arguments = new ArrayList<>();
        for (String word : words) {
            arguments.add(new CommandArgument(arguments.size(), "", "", word, String.class));
        }
        return new ParsedInput(command, List.of(), options, arguments);
    }

    private void readOption(String word) {
        int equals = word.indexOf('=');
        String flag = equals < 0 ? word : word.substring(0, equals);
        Optional<Option> known = flag.startsWith("--") ? syntax.lookUp(flag.substring(2), words) : Optional.empty();
        Option option = known.orElseThrow(() -> unknown(flag));

        if (!option.takesValue()) {
            if (equals >= 0) {
                throw new UsageError(flag + " takes no value");
            }
            options.add(toSpring(option, null));
        } else if (!given.add(option.name()) && !syntax.acceptsTwice(option)) {
            throw new UsageError(flag + " can be given only once");
        } else {
            options.add(toSpring(option, equals < 0 ? nextValue(option) : word.substring(equals + 1)));
        }
    }

    private String nextValue(Option option) {
        if (rest.isEmpty() || rest.getFirst().startsWith("--")) {
            throw new UsageError("--" + option.name() + " needs a value: " + option.usage());
        }
        return rest.pop();
    }

    private UsageError unknown(String flag) {
        String typed = flag.substring(flag.startsWith("--") ? 2 : 1);
        return new UsageError(command + " has no option " + flag + ". " + OptionAdvice.on(typed, command, syntax));
    }

    private void checkCount() {
        List<Argument> expected = syntax.arguments();
        if (words.size() < expected.size() && expected.get(words.size()).required()) {
            Argument missing = expected.get(words.size());
            throw new UsageError(command + " needs " + missing.name() + ". " + usage() + "\n" + missing.name() + ": "
                    + missing.description());
        }
        if (words.size() > expected.size() && syntax.argumentAt(words.size()).isEmpty()) {
            throw new UsageError(command + " does not expect \"" + words.get(expected.size()) + "\". "
                    + syntax.adviceOnWords().orElseGet(this::usage));
        }
    }

    private String usage() {
        return "Usage: " + syntax.usage(command);
    }
}
