/** ID3v1 and ID3v2 tags. */
@NullMarked
package musiclist.audio.id3;

import org.jspecify.annotations.NullMarked;
