/** Makes checksum files, cue sheets and playlists follow the new names and places of the files that they list. */
@NullMarked
package musiclist.folder.renaming;

import org.jspecify.annotations.NullMarked;
