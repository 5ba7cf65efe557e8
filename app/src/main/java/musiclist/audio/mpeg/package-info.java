/** MPEG audio (MP3, MP2, MP1), read from its first frames. */
@NullMarked
package musiclist.audio.mpeg;

import org.jspecify.annotations.NullMarked;
