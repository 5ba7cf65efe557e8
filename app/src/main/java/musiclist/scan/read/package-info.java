/** Reads the files of one album into its layers, and updates its results of verify where files have changed. */
@NullMarked
package musiclist.scan.read;

import org.jspecify.annotations.NullMarked;
