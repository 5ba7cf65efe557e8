/** Finds and changes the user's ini files. */
@NullMarked
package musiclist.work.ini;

import org.jspecify.annotations.NullMarked;
