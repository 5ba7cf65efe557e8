/** Tells an audio file's format by its content and reads its stream properties and tags. */
@NullMarked
package musiclist.audio;

import org.jspecify.annotations.NullMarked;
