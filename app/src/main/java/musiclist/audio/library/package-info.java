/** All that touches jaudiotagger. */
@NullMarked
package musiclist.audio.library;

import org.jspecify.annotations.NullMarked;
