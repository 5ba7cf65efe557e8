/** What the readers of all formats share: bounded reads, text, and the findings they add to. */
@NullMarked
package musiclist.audio.source;

import org.jspecify.annotations.NullMarked;
