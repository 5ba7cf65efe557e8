/**
 * Tells what the folders of a root are: albums, their discs, artists' folders, or groups of those.
 * {@link musiclist.scan.layout.AlbumFolders} finds the albums by names alone, and
 * {@link musiclist.scan.layout.FolderClassifier} then classifies the folders around them. Neither opens a file.
 */
@NullMarked
package musiclist.scan.layout;

import org.jspecify.annotations.NullMarked;
