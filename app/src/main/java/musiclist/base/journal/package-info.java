/** The undo journal, which records each change of a file before it is made. */
@NullMarked
package musiclist.base.journal;

import org.jspecify.annotations.NullMarked;
