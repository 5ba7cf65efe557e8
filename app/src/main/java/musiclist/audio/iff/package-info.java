/** The formats made of named chunks: WAV, RF64, AIFF and the two DSD formats. */
@NullMarked
package musiclist.audio.iff;

import org.jspecify.annotations.NullMarked;
