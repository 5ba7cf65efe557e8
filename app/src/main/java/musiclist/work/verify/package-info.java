/** Proves files intact against their own checksums and those of their album, and makes checksum files. */
@NullMarked
package musiclist.work.verify;

import org.jspecify.annotations.NullMarked;
