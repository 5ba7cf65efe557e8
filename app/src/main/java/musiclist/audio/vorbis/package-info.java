/** Vorbis comment blocks. */
@NullMarked
package musiclist.audio.vorbis;

import org.jspecify.annotations.NullMarked;
