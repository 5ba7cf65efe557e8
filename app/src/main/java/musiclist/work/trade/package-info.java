/** Telling which albums are one show or one recording: within the catalog, and against another trader's list. */
@NullMarked
package musiclist.work.trade;

import org.jspecify.annotations.NullMarked;
