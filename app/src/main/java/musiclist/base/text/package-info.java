/** Folding, ordering and cleaning text, and file names as strings. */
@NullMarked
package musiclist.base.text;

import org.jspecify.annotations.NullMarked;
