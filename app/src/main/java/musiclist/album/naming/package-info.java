/** Parses the names of folders and files: artist, date, title, place, source, disc, track and kind of side file. */
@NullMarked
package musiclist.album.naming;

import org.jspecify.annotations.NullMarked;
