/** Copies and converts albums into a folder outside the library. It never changes a source or replaces a file. */
@NullMarked
package musiclist.work.copy;

import org.jspecify.annotations.NullMarked;
