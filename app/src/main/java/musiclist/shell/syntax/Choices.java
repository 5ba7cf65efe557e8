package musiclist.shell.syntax;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import musiclist.base.report.UsageError;
import musiclist.base.text.Texts;

/** Enum constants that the user chooses by typing their names in lower case. */
public record Choices<E extends Enum<E>>(List<E> values) {
    public static <E extends Enum<E>> Choices<E> of(Class<E> type) {
        return new Choices<>(List.of(type.getEnumConstants()));
    }

    public Completion completion() {
        return Completion.words(words().toList());
    }

    /** Returns "ffp, md5 or st5". */
    public String listed() {
        List<String> words = words().toList();
        return String.join(", ", words.subList(0, words.size() - 1)) + " or " + words.get(words.size() - 1);
    }

    /** Returns the constant that was typed, in any case. The error names the command or option that takes it. */
    public E pick(String askedBy, String typed) {
        return values.stream()
                .filter(value -> value.name().equalsIgnoreCase(typed))
                .findFirst()
                .orElseThrow(() -> new UsageError(askedBy + " takes " + listed() + ", not " + Texts.quoted(typed)));
    }

    private Stream<String> words() {
        return values.stream().map(value -> value.name().toLowerCase(Locale.ROOT));
    }
}
