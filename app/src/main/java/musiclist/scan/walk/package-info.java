/** Listing the folders of a root, and telling which of them are artists and albums. No audio file is opened here. */
@NullMarked
package musiclist.scan.walk;

import org.jspecify.annotations.NullMarked;
