/** The Ogg container, and Vorbis in it. */
@NullMarked
package musiclist.audio.ogg;

import org.jspecify.annotations.NullMarked;
