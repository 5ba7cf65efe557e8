/** Spreading work over threads, and choosing how many of them read from a disk. */
@NullMarked
package musiclist.base.parallel;

import org.jspecify.annotations.NullMarked;
