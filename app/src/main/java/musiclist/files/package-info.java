/** Changing the user's files safely: atomic replacement, staying inside a root, and the undo journal. */
@NullMarked
package musiclist.files;

import org.jspecify.annotations.NullMarked;
