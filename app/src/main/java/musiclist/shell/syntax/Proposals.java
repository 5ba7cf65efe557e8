package musiclist.shell.syntax;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out from a command's syntax what may be typed next. */
public final class Proposals {
    private final Syntax syntax;
    private final TypedPaths paths;
    private final Supplier<List<String>> commandNames;
    private final List<String> positional = new ArrayList<>();
    private final Set<String> given = new HashSet<>();
    private boolean optionsEnded;
    private @Nullable Option awaitingValue;

    /** Takes the finished words between the command's name and the word being typed. */
    public Proposals(Syntax syntax, List<String> earlier, TypedPaths paths, Supplier<List<String>> commandNames) {
        this.syntax = syntax;
        this.paths = paths;
        this.commandNames = commandNames;
        earlier.forEach(this::read);
    }

    public List<Proposal> continuing(String typed) {
        return Proposal.continuing(typed, candidates(typed));
    }

    private void read(String word) {
        if (awaitingValue != null) {
            awaitingValue = null;
        } else if (optionsEnded || !ArgumentParser.looksLikeOption(word)) {
            positional.add(word);
        } else if (word.equals("--")) {
            optionsEnded = true;
        } else {
            optionOf(word).ifPresent(option -> {
                given.add(option.name());
                awaitingValue = option.takesValue() && !word.contains("=") ? option : null;
            });
        }
    }

    private List<Proposal> candidates(String typed) {
        if (awaitingValue != null) {
            return values(awaitingValue.completion(), "", typed);
        }
        if (!optionsEnded && typed.startsWith("-")) {
            int value = typed.indexOf('=') + 1;
            return value == 0
                    ? options()
                    : optionOf(typed)
                            .map(option ->
                                    values(option.completion(), typed.substring(0, value), typed.substring(value)))
                            .orElse(List.of());
        }
        List<Proposal> values = syntax.argumentAt(positional.size())
                .map(argument -> values(argument.completion(), "", typed))
                .orElse(List.of());
        return values.isEmpty() && !optionsEnded && typed.isEmpty() ? options() : values;
    }

    private List<Proposal> options() {
        return Stream.concat(syntax.options().stream(), Stream.of(Option.HELP))
                .filter(option -> option.repeatable() || !given.contains(option.name()))
                .map(option -> new Proposal("--" + option.name(), "--" + option.name(), option.description()))
                .toList();
    }

    private List<Proposal> values(Completion source, String prefix, String typed) {
        if (source instanceof Completion.OrPaths either) {
            List<Proposal> files =
                    PathSyntax.current().hasFolder(typed) ? values(Completion.PATHS, prefix, typed) : List.of();
            return files.isEmpty() ? values(either.words(), prefix, typed) : files;
        }
        Collection<String> words = List.of();
        int labelStart = 0;
        if (source instanceof Completion.Fixed fixed) {
            words = fixed.words();
        } else if (source instanceof Completion.CommandNames) {
            words = commandNames.get();
        } else if (source instanceof Completion.Computed computed) {
            words = computed.source().apply(typed, List.copyOf(positional));
        } else if (source instanceof Completion.OnDisk onDisk) {
            words = paths.siblings(typed, onDisk.foldersOnly());
            labelStart = PathSyntax.current().lastNameStart(typed);
        }
        List<Proposal> proposals = new ArrayList<>();
        for (String word : words) {
            proposals.add(new Proposal(prefix + word, word.substring(labelStart), null));
        }
        return proposals;
    }

    private Optional<Option> optionOf(String word) {
        int equals = word.indexOf('=');
        return word.startsWith("--")
                ? syntax.lookUp(word.substring(2, equals < 0 ? word.length() : equals), positional)
                : Optional.empty();
    }
}
