package musiclist.search;

import java.util.List;
import java.util.Set;
import musiclist.search.query.Query;
import org.jspecify.annotations.Nullable;

/**
 * Which part of the catalog a command is about.
 *
 * @param within the rows that {@code --selected} confines it to
 * @param listed the ids of the albums that {@code --list} confines it to
 */
public record Filter(
        Query query, @Nullable List<Row> within, @Nullable Set<Long> listed) {
    public Filter(Query query, @Nullable List<Row> within) {
        this(query, within, null);
    }

    /** Returns whether it is about certain albums of the catalog, whatever else its query would match. */
    public boolean isConfined() {
        return within != null || listed != null;
    }

    public boolean isEmpty() {
        return Query.ALL.equals(query) && !isConfined();
    }
}
