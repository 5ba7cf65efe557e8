package musiclist.plugin;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import musiclist.base.report.Failure;
import org.jspecify.annotations.Nullable;

/** Checks that what an extension says about itself is not null. */
final class NullChecks {
    private NullChecks() {}

    static <T> List<T> list(String method, @Nullable Collection<T> values) {
        if (values == null || values.stream().anyMatch(Objects::isNull)) {
            throw new Failure(method + " returns null");
        }
        return List.copyOf(values);
    }

    static String text(String method, @Nullable String value) {
        if (value == null) {
            throw new Failure(method + " returns null");
        }
        return value;
    }
}
