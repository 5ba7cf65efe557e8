/** Changing ini files through the undo journal, with the catalog following at once. */
@NullMarked
package musiclist.edit;

import org.jspecify.annotations.NullMarked;
