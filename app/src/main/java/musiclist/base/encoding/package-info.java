/** Turns bytes into text where the encoding is not stated, or is stated wrongly. */
@NullMarked
package musiclist.base.encoding;

import org.jspecify.annotations.NullMarked;
