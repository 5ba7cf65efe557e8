/** Reads dates as collectors write them: in tags, names, info texts, queries and other people's lists. */
@NullMarked
package musiclist.base.dates;

import org.jspecify.annotations.NullMarked;
