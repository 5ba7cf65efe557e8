/** What may leave the library: the one rule for {@code --trade}, applied to the albums as they are on disk now. */
@NullMarked
package musiclist.folder.sharing;

import org.jspecify.annotations.NullMarked;
