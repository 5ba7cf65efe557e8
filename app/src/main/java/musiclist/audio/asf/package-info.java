/** WMA, in its ASF container. {@link AsfReader} reads it, and {@link AsfWriter} writes its tags. */
@NullMarked
package musiclist.audio.asf;

import org.jspecify.annotations.NullMarked;
