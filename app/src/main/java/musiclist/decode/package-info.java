/** Decodes audio in full, to prove it whole and to take its fingerprint. */
@NullMarked
package musiclist.decode;

import org.jspecify.annotations.NullMarked;
