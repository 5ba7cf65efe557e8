/**
 * The formats made of named chunks: WAV, RF64, AIFF, DSF and DSDIFF. Each has a reader. {@link IffWriter} writes the
 * tags of WAV and AIFF, and {@link DsfWriter} those of DSF.
 */
@NullMarked
package musiclist.audio.iff;

import org.jspecify.annotations.NullMarked;
