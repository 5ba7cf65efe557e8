/** Asks a plugin's source for the releases that an album may be, ranks them, and turns one into changes to its ini file. */
@NullMarked
package musiclist.work.lookup;

import org.jspecify.annotations.NullMarked;
