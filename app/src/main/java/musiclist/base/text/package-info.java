/** Turning bytes into text, and text into what can be searched, shown and used as a file name. */
@NullMarked
package musiclist.base.text;

import org.jspecify.annotations.NullMarked;
