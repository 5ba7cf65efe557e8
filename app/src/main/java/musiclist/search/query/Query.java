package musiclist.search.query;

import java.util.ArrayList;
import java.util.List;
import musiclist.base.report.UsageError;

/** A condition on a {@link Subject}. Queries are immutable. */
public interface Query {
    /** The empty query. */
    Query ALL = subject -> true;

    /**
     * Returns whether the subject meets the condition.
     *
     * @throws UsageError if a regular expression turns out to be too slow
     */
    boolean matches(Subject subject);

    /** Returns false only if no track of an album can match, which saves looking at them. */
    default boolean mayMatchPartOf(Subject album) {
        return matches(album);
    }

    /** Returns the names, in capitals, of the options that the query requires without giving a value. */
    default List<String> requiredOptions() {
        return List.of();
    }

    /** Returns a query for all of the parts; {@link #ALL} itself if none of them asks anything. */
    static Query and(List<Query> parts) {
        List<Query> asking = new ArrayList<>(parts);
        asking.removeIf(ALL::equals);
        return switch (asking.size()) {
            case 0 -> ALL;
            case 1 -> asking.get(0);
            default -> new Logic.And(asking);
        };
    }

    static Query not(Query query) {
        return query instanceof Logic.Not not ? not.part() : new Logic.Not(query);
    }

    /**
     * Returns the query for {@code NAME} (set and not false) or {@code NAME=VALUE}.
     *
     * @throws UsageError if the name or the value is missing
     */
    static Query option(String text) {
        return HasOption.of(text);
    }
}
