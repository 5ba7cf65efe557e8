/**
 * Tells an audio file's format by its content and reads its stream properties and tags. Each format's folder holds a
 * lenient reader and a strict writer. They walk a file separately, so that the reader can check what the writer wrote.
 */
@NullMarked
package musiclist.audio;

import org.jspecify.annotations.NullMarked;
