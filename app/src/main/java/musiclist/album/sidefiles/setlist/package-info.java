/** Finds the titles of an album's tracks in its info text. */
@NullMarked
package musiclist.album.sidefiles.setlist;

import org.jspecify.annotations.NullMarked;
