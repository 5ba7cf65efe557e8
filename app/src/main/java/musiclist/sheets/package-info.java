/** The text files that describe an album's audio: cue sheets and setlists. */
@NullMarked
package musiclist.sheets;

import org.jspecify.annotations.NullMarked;
