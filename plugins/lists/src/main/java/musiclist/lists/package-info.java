/** The bundled exporters for text, data files and playlists. */
@NullMarked
package musiclist.lists;

import org.jspecify.annotations.NullMarked;
