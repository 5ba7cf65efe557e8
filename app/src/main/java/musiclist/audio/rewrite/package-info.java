/** Writes a copy of an audio file with other tags, and checks that nothing else has changed. */
@NullMarked
package musiclist.audio.rewrite;

import org.jspecify.annotations.NullMarked;
