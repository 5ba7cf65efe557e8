package musiclist.trade.theirs;

import java.nio.charset.Charset;
import musiclist.dates.DateOrder;
import org.jspecify.annotations.Nullable;

/**
 * What the user knows about a list that it does not say itself.
 *
 * @param artist of the rows that name none
 */
public record ListHints(
        @Nullable DateOrder order,
        @Nullable Charset encoding,
        @Nullable String artist) {}
