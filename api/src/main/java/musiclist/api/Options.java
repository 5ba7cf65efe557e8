package musiclist.api;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An album's options, such as {@code AUD} or {@code SRC=SBD}.
 *
 * @param values each name in capitals with its value as typed, in the order given; a bare {@code [AUD]} has {@code
 *     true}
 */
public record Options(Map<String, String> values) {
    /** No options. */
    public static final Options NONE = new Options(Map.of());

    /**
     * The options that name a kind of source: audience, soundboard, a matrix of both, and radio.
     *
     * @since 1.1.0
     */
    public static final List<String> SOURCE_KINDS = List.of("AUD", "SBD", "MTX", "FM");

    /** Copies the map. */
    public Options {
        values = values.size() < 2 ? Map.copyOf(values) : Collections.unmodifiableMap(new LinkedHashMap<>(values));
    }

    /** Returns what a value means as a boolean ({@code true/1/yes}, {@code false/0/no}), or null if it is text. */
    public static @Nullable Boolean truth(String value) {
        return switch (value.toLowerCase(Locale.ROOT)) {
            case "true", "1", "yes" -> true;
            case "false", "0", "no" -> false;
            default -> null;
        };
    }

    /** Returns the value as typed, or null. The name is case-blind. */
    public @Nullable String get(String name) {
        return values.get(name.toUpperCase(Locale.ROOT));
    }

    /** Returns whether the option is there and not false. The name is case-blind. */
    public boolean isSet(String name) {
        String value = get(name);
        return value != null && !Objects.equals(truth(value), false);
    }

    /**
     * Returns the kinds of source, each once: those of {@link #SOURCE_KINDS} that are set, then the value of {@code SRC}
     * in capitals.
     *
     * @since 1.1.0
     */
    public List<String> sources() {
        List<String> sources = new ArrayList<>(SOURCE_KINDS);
        sources.removeIf(kind -> !isSet(kind));
        String named = values.get("SRC");
        if (named != null && truth(named) == null && !sources.contains(named.toUpperCase(Locale.ROOT))) {
            sources.add(named.toUpperCase(Locale.ROOT));
        }
        return sources;
    }

    /**
     * Returns the options as a list prints them: {@code AUD} for one that is true, {@code SRC=SBD} for text, a digit as
     * typed ({@code GEN=1}, {@code GEN=0}), and nothing for one that is switched off in words.
     */
    public List<String> labels() {
        List<String> labels = new ArrayList<>(values.size());
        values.forEach((name, value) -> {
            Boolean truth = truth(value);
            if (truth == null || value.length() == 1) {
                labels.add(name + "=" + value);
            } else if (truth) {
                labels.add(name);
            }
        });
        return labels;
    }
}
