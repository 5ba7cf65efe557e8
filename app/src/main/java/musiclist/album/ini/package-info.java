/** Reads ini files, and edits them line by line. */
@NullMarked
package musiclist.album.ini;

import org.jspecify.annotations.NullMarked;
