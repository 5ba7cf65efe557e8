/** The program's entry point. */
@NullMarked
package musiclist;

import org.jspecify.annotations.NullMarked;
