/** Finds the files and folders that can be handed to a player or a file manager, and writes playlists. */
@NullMarked
package musiclist.work.play;

import org.jspecify.annotations.NullMarked;
