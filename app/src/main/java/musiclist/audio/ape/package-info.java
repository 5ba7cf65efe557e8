/** APE tags. */
@NullMarked
package musiclist.audio.ape;

import org.jspecify.annotations.NullMarked;
