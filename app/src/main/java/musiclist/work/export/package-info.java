/** Making a list for an exporter plugin, which is given nothing that the list must not show. */
@NullMarked
package musiclist.work.export;

import org.jspecify.annotations.NullMarked;
