package musiclist.shell.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A command's arguments, options and help text. Parsing, help and completion derive from it. */
public final class Syntax {
    /** A line to type, without {@code ml}, and what it does. */
    public record Example(String line, String effect) {}

    private final String summary;
    private final List<Argument> arguments = new ArrayList<>();
    private final List<Option> options = new ArrayList<>();
    private final List<String> details = new ArrayList<>();
    private final List<Example> examples = new ArrayList<>();
    private final Map<String, String> advice = new HashMap<>();
    private final List<Option> mayRepeat = new ArrayList<>();
    private @Nullable Function<List<String>, List<Option>> lateOptions;
    private @Nullable String wordAdvice;

    private Syntax(String summary) {
        this.summary = summary;
    }

    /** Starts with the one line that the list of commands shows, without a full stop. */
    public static Syntax of(String summary) {
        return new Syntax(summary);
    }

    public Syntax argument(Argument argument) {
        arguments.add(argument);
        return this;
    }

    public Syntax option(Option... more) {
        Collections.addAll(options, more);
        return this;
    }

    /** Adds an option for which only the command knows whether it may be given twice. The parser lets that pass. */
    public Syntax optionThatMayRepeat(Option option) {
        mayRepeat.add(option);
        return option(option);
    }

    /**
     * Adds options that are slow to look up. Only help, completion and an option not declared here ask for them.
     *
     * @param source takes the positional words before the option
     */
    public Syntax lateOptions(Function<List<String>, List<Option>> source) {
        lateOptions = source;
        return this;
    }

    /** Adds a sentence to the error for an option that only other commands have. */
    public Syntax advice(String option, String sentence) {
        advice.put(option, sentence);
        return this;
    }

    /** Sets the sentence for the error about a positional word that the command does not take. */
    public Syntax adviceOnWords(String sentence) {
        wordAdvice = sentence;
        return this;
    }

    /** Adds a paragraph to the command's help. */
    public Syntax detail(String paragraph) {
        details.add(paragraph);
        return this;
    }

    public Syntax example(String line, String effect) {
        examples.add(new Example(line, effect));
        return this;
    }

    public String summary() {
        return summary;
    }

    public List<Argument> arguments() {
        return List.copyOf(arguments);
    }

    /** Returns the command's own options, the late ones included. Of two with one name the first counts. */
    public List<Option> options() {
        return options(List.of());
    }

    private List<Option> options(List<String> words) {
        Map<String, Option> byName = new LinkedHashMap<>();
        options.forEach(option -> byName.putIfAbsent(option.name(), option));
        if (lateOptions != null) {
            lateOptions.apply(words).forEach(option -> byName.putIfAbsent(option.name(), option));
        }
        return List.copyOf(byName.values());
    }

    public List<String> details() {
        return List.copyOf(details);
    }

    public List<Example> examples() {
        return List.copyOf(examples);
    }

    /** Returns a line such as {@code scan [ROOT…] [OPTION…]}. */
    public String usage(String command) {
        StringBuilder line = new StringBuilder(command);
        arguments.forEach(argument -> line.append(' ').append(argument.usage()));
        return options.isEmpty() && lateOptions == null ? line.toString() : line + " [OPTION…]";
    }

    boolean acceptsTwice(Option option) {
        return option.repeatable() || mayRepeat.contains(option);
    }

    Optional<String> adviceOn(String option) {
        return Optional.ofNullable(advice.get(option));
    }

    Optional<String> adviceOnWords() {
        return Optional.ofNullable(wordAdvice);
    }

    Optional<Option> declared(String name) {
        return named(name, options);
    }

    Optional<Option> lookUp(String name, List<String> words) {
        Optional<Option> declared = declared(name);
        return declared.isPresent() ? declared : named(name, options(words));
    }

    /** Returns the argument that takes the positional word with this index. */
    Optional<Argument> argumentAt(int index) {
        if (index < arguments.size()) {
            return Optional.of(arguments.get(index));
        }
        boolean repeats =
                !arguments.isEmpty() && arguments.get(arguments.size() - 1).repeats();
        return repeats ? Optional.of(arguments.get(arguments.size() - 1)) : Optional.empty();
    }

    private static Optional<Option> named(String name, List<Option> among) {
        for (Option option : among) {
            if (option.name().equals(name)) {
                return Optional.of(option);
            }
        }
        return Optional.empty();
    }
}
