/** Reads folders, files and archives that are not in the catalog, as a scan would, and does not add them. */
@NullMarked
package musiclist.folder.outside;

import org.jspecify.annotations.NullMarked;
