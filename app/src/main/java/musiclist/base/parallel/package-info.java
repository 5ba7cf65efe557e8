/** Spreading work over threads, with the results handed to one. */
@NullMarked
package musiclist.base.parallel;

import org.jspecify.annotations.NullMarked;
