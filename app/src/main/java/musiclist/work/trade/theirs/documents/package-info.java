/** Turns workbooks and web pages into rows and lines of text. */
@NullMarked
package musiclist.work.trade.theirs.documents;

import org.jspecify.annotations.NullMarked;
