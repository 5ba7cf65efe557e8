/** Finds and runs ffmpeg, for the audio that ml does not decode or encode itself. */
@NullMarked
package musiclist.base.ffmpeg;

import org.jspecify.annotations.NullMarked;
