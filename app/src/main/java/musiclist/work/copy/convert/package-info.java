/** Converts one audio file with ffmpeg, checks the result, and gives it the tags and pictures of its source. */
@NullMarked
package musiclist.work.copy.convert;

import org.jspecify.annotations.NullMarked;
