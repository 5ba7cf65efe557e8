/** Collects what the checksum files in and above an album's folder say about each of its files. */
@NullMarked
package musiclist.folder.checksums;

import org.jspecify.annotations.NullMarked;
