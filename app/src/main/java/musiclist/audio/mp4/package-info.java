/** MP4 audio of any codec. {@link Mp4Reader} reads it, and {@link Mp4Writer} writes its tags. */
@NullMarked
package musiclist.audio.mp4;

import org.jspecify.annotations.NullMarked;
