package musiclist.search;

import java.util.List;
import musiclist.search.query.Query;
import org.jspecify.annotations.Nullable;

/**
 * Which part of the catalog a command is about.
 *
 * @param within the rows that {@code --selected} confines it to
 */
public record Filter(Query query, @Nullable List<Row> within) {
    public boolean isEmpty() {
        return Query.ALL.equals(query) && within == null;
    }
}
