package musiclist.shell.syntax;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import musiclist.base.text.Suggestions;

/** What to tell a user who has typed an option that the command does not have. */
final class OptionAdvice {
    /** Names that other programs or other commands use, each with the option that does that job here. */
    private static final Map<String, String> SYNONYMS = Map.of(
            "force", "yes", "n", "dry-run", "output", "to", "dest", "to", "to", "output", "format", "as", "threads",
            "jobs", "file", "output");

    private OptionAdvice() {}

    /** Takes the option without its dashes. */
    static String on(String typed, String command, Syntax syntax) {
        Optional<String> own = syntax.adviceOn(typed);
        if (own.isPresent()) {
            return own.get();
        }
        if (typed.matches("y|yes") && syntax.declared("yes").isEmpty()) {
            return "It asks no question, so leave it out.";
        }
        List<String> meant =
                meant(typed, syntax.options().stream().map(Option::name).toList());
        return meant.isEmpty()
                ? "See \"help " + command + "\"."
                : "Did you mean --" + String.join(" or --", meant) + "?";
    }

    private static List<String> meant(String typed, List<String> names) {
        String synonym = SYNONYMS.get(typed);
        if (synonym != null && names.contains(synonym)) {
            return List.of(synonym);
        }
        return typed.length() == 1
                ? names.stream().filter(name -> name.startsWith(typed)).toList()
                : Suggestions.closest(typed, names).stream().toList();
    }
}
