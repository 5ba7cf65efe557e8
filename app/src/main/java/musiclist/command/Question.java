package musiclist.command;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What is asked before a change.
 *
 * @param subjects the files or lines that are shown before it
 * @param requiredTo what may not be done without a yes, as in "change 3 audio files"; null if a script may go on unasked
 */
public record Question(
        String text, List<String> subjects, @Nullable String requiredTo) {
    public static Question of(String text, List<String> subjects) {
        return new Question(text, subjects, null);
    }

    /** Returns no question if there is only one subject. */
    public static Optional<Question> ifSeveral(String text, List<String> subjects) {
        return subjects.size() > 1 ? Optional.of(of(text, subjects)) : Optional.empty();
    }

    /** Returns a question that only a yes or {@code --yes} answers. Takes an action such as "change 3 audio files". */
    public static Question required(String action, List<String> subjects) {
        return new Question(Character.toUpperCase(action.charAt(0)) + action.substring(1) + "?", subjects, action);
    }
}
