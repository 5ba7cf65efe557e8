package musiclist.shell.syntax;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import musiclist.base.report.UsageError;
import org.springframework.shell.core.command.CommandArgument;
import org.springframework.shell.core.command.CommandOption;
import org.springframework.shell.core.command.ParsedInput;

/** The positional arguments and options that a command was given, read from Spring Shell's parsed input. */
public final class Arguments {
    private final Syntax syntax;
    private final ParsedInput input;

    public Arguments(Syntax syntax, ParsedInput input) {
        this.syntax = syntax;
        this.input = input;
    }

    /** Returns the positional arguments. */
    public List<String> words() {
        List<String> words = new ArrayList<>();
        for (CommandArgument argument : input.arguments()) {
            words.add(argument.value());
        }
        return List.copyOf(words);
    }

    public boolean has(Option option) {
        for (CommandOption given : input.options()) {
            if (option.name().equals(given.longName())) {
                return true;
            }
        }
        return false;
    }

    public Optional<String> value(Option option) {
        List<String> values = values(option);
        return values.isEmpty() ? Optional.empty() : Optional.of(values.get(0));
    }

    public List<String> values(Option option) {
        List<String> values = new ArrayList<>();
        for (CommandOption given : input.options()) {
            if (option.name().equals(given.longName()) && given.value() != null) {
                values.add(given.value());
            }
        }
        return List.copyOf(values);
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
        for (CommandOption given : input.options()) {
            String name = requireNonNull(given.longName());
            if (syntax.declared(name).isEmpty() && !name.equals(Option.DEBUG.name())) {
                late.putIfAbsent(name, requireNonNullElse(given.value(), "true"));
            }
        }
        return late;
    }
}
