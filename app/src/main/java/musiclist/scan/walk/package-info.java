/** Listing the folders of a root. No audio file is opened here. */
@NullMarked
package musiclist.scan.walk;

import org.jspecify.annotations.NullMarked;
