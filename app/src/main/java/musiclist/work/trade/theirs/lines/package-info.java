/** Reads lists that have no header: typed lines, folder listings, checksums and ml's own text lists. */
@NullMarked
package musiclist.work.trade.theirs.lines;

import org.jspecify.annotations.NullMarked;
