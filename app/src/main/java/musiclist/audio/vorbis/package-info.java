/** Vorbis comment blocks. {@link VorbisComment} reads them, and {@link VorbisItems} writes them. */
@NullMarked
package musiclist.audio.vorbis;

import org.jspecify.annotations.NullMarked;
