/** WMA, in its ASF container. */
@NullMarked
package musiclist.audio.asf;

import org.jspecify.annotations.NullMarked;
