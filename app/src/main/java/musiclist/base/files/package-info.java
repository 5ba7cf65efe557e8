/** Writes files safely: atomic replacement, access rights, and staying inside a root. */
@NullMarked
package musiclist.base.files;

import org.jspecify.annotations.NullMarked;
