package musiclist.command.search;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import musiclist.api.ListExporter;
import musiclist.api.Setting;
import musiclist.base.report.UsageError;
import musiclist.base.text.FileNames;
import musiclist.base.text.Suggestions;
import musiclist.command.FilterOptions;
import musiclist.plugin.Plugins;
import musiclist.shell.Call;
import musiclist.shell.syntax.Completion;
import musiclist.shell.syntax.Option;
import org.jspecify.annotations.Nullable;

/** The exporters that the plugins now offer, as the words and flags of the export command. */
final class ExportFormats {
    private static final String FILE = "FILE";

    /** Flags that came after API 1.0.0. A plugin may have a setting of such a name, which for its format takes the flag's place. */
    private static final List<Option> LATER_FLAGS = List.of(FilterOptions.LIST, UniqueOption.FLAG);

    /** An exporter, and the words that are left for the query. */
    record Choice(ListExporter exporter, List<String> query) {}

    private final List<ListExporter> exporters;

    ExportFormats(Plugins plugins) {
        exporters = plugins.exporters();
    }

    List<String> names() {
        return exporters.stream().map(ListExporter::name).sorted().toList();
    }

    /**
     * Returns a flag for each setting, whose help says what it means to which formats, and the later flags.
     *
     * @param words those typed so far, of which the first may name the format
     */
    List<Option> options(List<String> words) {
        Map<String, Map<String, Setting>> byName = new TreeMap<>();
        for (ListExporter exporter : exporters) {
            for (Setting setting : exporter.settings()) {
                byName.computeIfAbsent(setting.name(), name -> new LinkedHashMap<>())
                        .put(exporter.name(), setting);
            }
        }
        for (ListExporter exporter : exporters) {
            if (!words.isEmpty() && exporter.name().equalsIgnoreCase(words.get(0))) {
                LATER_FLAGS.stream()
                        .filter(flag -> !hasOwn(exporter, flag))
                        .map(Option::name)
                        .forEach(byName::remove);
            }
        }
        return Stream.concat(byName.values().stream().map(ExportFormats::option), LATER_FLAGS.stream())
                .toList();
    }

    static boolean hasOwn(ListExporter exporter, Option flag) {
        return exporter.settings().stream().anyMatch(setting -> setting.name().equals(flag.name()));
    }

    private static Option option(Map<String, Setting> byFormat) {
        Map<String, StringJoiner> meanings = new LinkedHashMap<>();
        Set<String> suggestions = new LinkedHashSet<>();
        byFormat.forEach((format, setting) -> {
            meanings.computeIfAbsent(setting.description(), text -> new StringJoiner(", ", text + " (", ")"))
                    .add(format);
            suggestions.addAll(setting.suggestions());
        });
        Setting first = byFormat.values().iterator().next();
        return new Option(
                first.name(),
                first.valueName(),
                meanings.values().stream().map(StringJoiner::toString).collect(Collectors.joining("; ")),
                false,
                FILE.equals(first.valueName()) ? Completion.PATHS : lastItem(suggestions));
    }

    /** A value may be a list, of which Tab completes the last item. */
    private static Completion lastItem(Set<String> suggestions) {
        return Completion.computed((typed, earlier) -> {
            String done = typed.substring(0, Math.max(typed.lastIndexOf(','), typed.lastIndexOf('+')) + 1);
            return suggestions.stream().map(item -> done + item).toList();
        });
    }

    /** Returns the first word that looks like the name of a list's file, such as {@code list.html}. */
    Optional<String> fileNameAmong(List<String> words) {
        return words.stream()
                .filter(word -> word.matches("[^:=~]+\\.\\w+"))
                .filter(word -> exporters.stream()
                        .anyMatch(exporter -> exporter.extensions().contains(FileNames.extension(word))))
                .findFirst();
    }

    Choice choose(List<String> words, @Nullable Path output) {
        String first = words.isEmpty() ? "" : words.get(0).toLowerCase(Locale.ROOT);
        for (ListExporter exporter : exporters) {
            if (exporter.name().equalsIgnoreCase(first)) {
                return new Choice(exporter, words.subList(1, words.size()));
            }
        }
        Optional<String> meant = first.isEmpty() ? Optional.empty() : Suggestions.closest(first, names());
        String extension = output == null ? "" : FileNames.extension(FileNames.nameOf(output));
        for (ListExporter exporter : exporters) {
            if (meant.isEmpty() && exporter.extensions().contains(extension)) {
                return new Choice(exporter, words);
            }
        }
        throw new UsageError((first.isEmpty()
                        ? (extension.isEmpty()
                                ? "name a format, as in: export text."
                                : "no format writes ." + extension + " files.")
                        : "there is no format \"" + words.get(0) + "\".")
                + meant.map(name -> " Did you mean " + name + "?").orElse("")
                + " The formats are " + String.join(", ", names()) + ".");
    }

    /** Returns the values given for an exporter's settings, and refuses those of another. */
    static Map<String, String> settings(ListExporter exporter, Call call) {
        Map<String, String> values = new HashMap<>();
        Map<String, String> given = new LinkedHashMap<>(call.arguments().lateOptions());
        for (Option flag : LATER_FLAGS) {
            if (!hasOwn(exporter, flag)) {
                if (call.arguments().has(flag) && call.arguments().value(flag).isPresent() != flag.takesValue()) {
                    throw new UsageError("another format has a --" + flag.name()
                            + " of its own, so name the format first: export " + exporter.name() + " " + flag.usage());
                }
                given.remove(flag.name());
            }
        }
        given.forEach((name, value) -> {
            Setting setting = exporter.settings().stream()
                    .filter(own -> own.name().equals(name))
                    .findFirst()
                    .orElseThrow(() -> new UsageError("the format " + exporter.name() + " takes no --" + name));
            values.put(name, FILE.equals(setting.valueName()) ? call.path(value).toString() : value);
        });
        return values;
    }
}
