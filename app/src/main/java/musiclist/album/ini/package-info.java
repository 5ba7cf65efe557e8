/** Reading the ini dialect, and editing ini files line by line. */
@NullMarked
package musiclist.album.ini;

import org.jspecify.annotations.NullMarked;
