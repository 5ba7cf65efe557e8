/** Puts albums into a new place in a root, so that the catalog follows and undo takes it back. */
@NullMarked
package musiclist.folder.transfer;

import org.jspecify.annotations.NullMarked;
