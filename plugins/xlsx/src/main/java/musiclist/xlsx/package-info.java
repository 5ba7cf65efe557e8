/** The bundled exporter for Excel workbooks. */
@NullMarked
package musiclist.xlsx;

import org.jspecify.annotations.NullMarked;
