package musiclist.shell.syntax;

import java.util.Collection;
import java.util.List;
import java.util.function.BiFunction;

/**
 * Where Tab finds the values of an argument or option. It keeps the candidates that start with the typed word, ignoring
 * case, and puts a space after each that does not end in one of {@code / \ = : ~ [ ,}.
 */
public sealed interface Completion {
    Completion NONE = new Fixed(List.of());
    Completion PATHS = new OnDisk(false);
    Completion FOLDERS = new OnDisk(true);

    /** Returns the names of the registered commands. */
    static Completion commands() {
        return new CommandNames();
    }

    static Completion words(List<String> words) {
        return new Fixed(List.copyOf(words));
    }

    /** Takes a function from the word typed so far and the positional arguments before it to whole words. */
    static Completion computed(BiFunction<String, List<String>, ? extends Collection<String>> source) {
        return new Computed(source);
    }

    /** Words that are known beforehand. */
    record Fixed(List<String> words) implements Completion {}

    /** The names of the commands. */
    record CommandNames() implements Completion {}

    /** The names of files and folders once the word has a separator, and also the words of another source. */
    record OrPaths(Completion words) implements Completion {}

    /** The names of files and folders. */
    record OnDisk(boolean foldersOnly) implements Completion {}

    /** Words that depend on the catalog, the plugins or what was typed. */
    record Computed(BiFunction<String, List<String>, ? extends Collection<String>> source) implements Completion {}
}
