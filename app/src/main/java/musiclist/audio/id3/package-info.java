/** ID3 tags. {@link Id3v1} and {@link Id3v2} read them, and {@link Id3v1Tag} and {@link Id3Tag} write them. */
@NullMarked
package musiclist.audio.id3;

import org.jspecify.annotations.NullMarked;
