/** All calls of jaudiotagger: it encodes single fields, and reads the files that our own readers cannot. */
@NullMarked
package musiclist.audio.jaudiotagger;

import org.jspecify.annotations.NullMarked;
