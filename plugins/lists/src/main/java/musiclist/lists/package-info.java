/** The bundled exporters for plain text and data files. */
@NullMarked
package musiclist.lists;

import org.jspecify.annotations.NullMarked;
