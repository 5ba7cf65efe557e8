/** MP4 audio of any codec. */
@NullMarked
package musiclist.audio.mp4;

import org.jspecify.annotations.NullMarked;
