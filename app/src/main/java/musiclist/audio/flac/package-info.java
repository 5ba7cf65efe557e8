/** FLAC's metadata blocks. {@link FlacReader} reads them, and {@link FlacWriter} writes them. */
@NullMarked
package musiclist.audio.flac;

import org.jspecify.annotations.NullMarked;
