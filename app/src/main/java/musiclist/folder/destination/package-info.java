/** A folder that albums are written into: its lock, its free space, and the places and names that albums and files get there. */
@NullMarked
package musiclist.folder.destination;

import org.jspecify.annotations.NullMarked;
