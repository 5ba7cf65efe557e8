/** Resolves an album's layers into its values. All precedence rules are here, and nothing here reads a disk. */
@NullMarked
package musiclist.album.resolve;

import org.jspecify.annotations.NullMarked;
