/** All that touches jaudiotagger. */
@NullMarked
package musiclist.audio.jaudiotagger;

import org.jspecify.annotations.NullMarked;
