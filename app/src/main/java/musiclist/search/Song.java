package musiclist.search;

import org.jspecify.annotations.Nullable;

/**
 * A song with all its performances.
 *
 * @param title its commonest spelling
 * @param count how many tracks have that title
 * @param first the date of the earliest album that has it
 * @param last the date of the latest album that has it
 */
public record Song(
        String title,
        int count,
        @Nullable String first,
        @Nullable String last,
        @Nullable Double longestSeconds) {}
