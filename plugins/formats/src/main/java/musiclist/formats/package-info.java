/** Readers for the audio formats that ml does not read itself, one public class a format. */
@NullMarked
package musiclist.formats;

import org.jspecify.annotations.NullMarked;
