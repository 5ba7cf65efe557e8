package musiclist.shell.syntax;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import musiclist.base.report.UsageError;

/** The words after a command's name, sorted into positional arguments and options. */
public final class Arguments {
    private final Syntax syntax;
    private final List<String> words;
    private final Map<String, List<String>> options;

    Arguments(Syntax syntax, List<String> words, Map<String, List<String>> options) {
        this.syntax = syntax;
        this.words = List.copyOf(words);
        this.options = options;
    }

    /** Parses the words after a command's name, or throws a {@link UsageError} that says what is wrong. */
    public static Arguments parse(String command, Syntax syntax, List<String> typed) {
        return new ArgumentParser(command, syntax, typed).parse();
    }

    /** Returns the positional arguments. */
    public List<String> words() {
        return words;
    }

    public boolean has(Option option) {
        return options.containsKey(option.name());
    }

    public Optional<String> value(Option option) {
        List<String> values = values(option);
        return values.isEmpty() ? Optional.empty() : Optional.of(values.get(0));
    }

    public List<String> values(Option option) {
        return List.copyOf(options.getOrDefault(option.name(), List.of()));
    }

    /** Returns the value of an option that takes a whole number from 0 up. */
    public OptionalInt number(Option option) {
        Optional<String> text = value(option);
        if (text.isEmpty()) {
            return OptionalInt.empty();
        }
        if (!text.get().matches("[0-9]+")) {
            throw new UsageError("--" + option.name() + " takes a whole number, not \"" + text.get() + "\"");
        }
        BigInteger largest = BigInteger.valueOf(Integer.MAX_VALUE);
        return OptionalInt.of(new BigInteger(text.get()).min(largest).intValue());
    }

    /** Returns the late options that were given, by name. A switch has the value {@code true}. */
    public Map<String, String> lateOptions() {
        Map<String, String> late = new LinkedHashMap<>();
        options.forEach((name, values) -> {
            if (syntax.declared(name).isEmpty()) {
                late.put(name, values.isEmpty() ? "true" : values.get(0));
            }
        });
        return late;
    }
}
