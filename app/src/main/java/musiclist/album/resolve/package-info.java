/** Layers in, album out. Nothing here touches a disk, and the precedence rules stand here alone. */
@NullMarked
package musiclist.album.resolve;

import org.jspecify.annotations.NullMarked;
