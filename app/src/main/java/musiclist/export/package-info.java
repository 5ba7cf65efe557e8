/** Making a list for an exporter plugin, which is given nothing that the list must not show. */
@NullMarked
package musiclist.export;

import org.jspecify.annotations.NullMarked;
