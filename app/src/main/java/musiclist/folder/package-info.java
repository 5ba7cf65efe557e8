/** An album's folder as it is on the disk now, and the runner of changes to its files. */
@NullMarked
package musiclist.folder;

import org.jspecify.annotations.NullMarked;
