package musiclist.search.query;

import java.util.List;
import java.util.Locale;
import musiclist.api.Options;
import musiclist.base.report.UsageError;
import musiclist.base.text.Fold;
import org.jspecify.annotations.Nullable;

/** Asks for an option that is set and not false, or that has a given value, which is held folded. */
record HasOption(String name, @Nullable String value) implements Query {
    static HasOption of(String text) {
        boolean bracketed = text.startsWith("[") && text.endsWith("]");
        String bare = bracketed ? text.substring(1, text.length() - 1) : text;
        int equals = bare.indexOf('=');
        String name = (equals < 0 ? bare : bare.substring(0, equals)).strip();
        String value = equals < 0 ? null : Fold.fold(bare.substring(equals + 1).strip());
        if (name.isEmpty() || "".equals(value)) {
            throw new UsageError("\"" + text + "\" is no option: expected NAME or NAME=VALUE, such as AUD or SRC=SBD");
        }
        return new HasOption(name.toUpperCase(Locale.ROOT), value);
    }

    @Override
    public boolean matches(Subject subject) {
        if (value == null) {
            return subject.options().isSet(name);
        }
        String found = subject.options().get(name);
        if (found == null) {
            return false;
        }
        Boolean truth = Options.truth(value);
        return truth == null ? Fold.fold(found).equals(value) : truth.equals(Options.truth(found));
    }

    @Override
    public List<String> requiredOptions() {
        return value == null ? List.of(name) : List.of();
    }
}
