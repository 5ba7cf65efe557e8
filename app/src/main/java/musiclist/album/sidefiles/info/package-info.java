/** Reads a show's artist, date, place, lineage, taper and kind of source from the text that a taper puts beside it. */
@NullMarked
package musiclist.album.sidefiles.info;

import org.jspecify.annotations.NullMarked;
