/** The kinds of tag block, as lists of items that keep their bytes and go by the names of Vorbis comments. */
@NullMarked
package musiclist.tagging.block;

import org.jspecify.annotations.NullMarked;
