package musiclist.work.trade.theirs;

import java.nio.charset.Charset;
import musiclist.base.dates.DateOrder;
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
