/** What a list says about each album, as columns that the user can choose, before any format escapes it. */
@NullMarked
package musiclist.columns;

import org.jspecify.annotations.NullMarked;
