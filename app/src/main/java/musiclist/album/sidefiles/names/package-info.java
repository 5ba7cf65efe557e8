/** Finds and replaces the names of files in checksum files, cue sheets and playlists. */
@NullMarked
package musiclist.album.sidefiles.names;

import org.jspecify.annotations.NullMarked;
