/** MPEG audio (MP3, MP2, MP1). {@link MpegReader} reads its first frames, and {@link Mp3Writer} writes its tags. */
@NullMarked
package musiclist.audio.mpeg;

import org.jspecify.annotations.NullMarked;
