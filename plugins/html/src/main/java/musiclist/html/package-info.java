/**
 * The bundled exporter for a web page. The classes work out what the page says; the resources {@code markup}, {@code
 * style} and {@code script} hold how it is put, how it looks and how it behaves.
 */
@NullMarked
package musiclist.html;

import org.jspecify.annotations.NullMarked;
