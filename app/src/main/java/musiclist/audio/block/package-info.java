/** What the writers of all formats share: tag blocks whose items keep their bytes. */
@NullMarked
package musiclist.audio.block;

import org.jspecify.annotations.NullMarked;
