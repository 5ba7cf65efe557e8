/** Reading another trader's list: ml's JSON, or any spreadsheet that was saved as CSV. */
@NullMarked
package musiclist.work.trade.theirs;

import org.jspecify.annotations.NullMarked;
