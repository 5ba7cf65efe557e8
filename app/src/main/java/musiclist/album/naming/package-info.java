/** What the names of folders and files say, and the numbers and dates in tags. */
@NullMarked
package musiclist.album.naming;

import org.jspecify.annotations.NullMarked;
