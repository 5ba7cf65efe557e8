/** The one table of tag names, for reading, writing and converting. */
@NullMarked
package musiclist.audio.names;

import org.jspecify.annotations.NullMarked;
