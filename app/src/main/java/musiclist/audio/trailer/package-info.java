/**
 * The tags that may follow the audio of any format: APE, Lyrics3, ID3v1 and appended ID3v2. {@link Trailer} reads them,
 * and {@link OuterTags} writes all but ID3v1.
 */
@NullMarked
package musiclist.audio.trailer;

import org.jspecify.annotations.NullMarked;
