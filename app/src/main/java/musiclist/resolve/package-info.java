/** Layers in, album out. Nothing here touches a disk, and the precedence rules stand here alone. */
@NullMarked
package musiclist.resolve;

import org.jspecify.annotations.NullMarked;
