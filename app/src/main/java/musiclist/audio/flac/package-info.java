/** FLAC, read from its metadata blocks alone. */
@NullMarked
package musiclist.audio.flac;

import org.jspecify.annotations.NullMarked;
