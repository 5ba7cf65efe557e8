/** Reads checksum files, and finds the files that their lines mean. */
@NullMarked
package musiclist.album.sidefiles.checksum;

import org.jspecify.annotations.NullMarked;
