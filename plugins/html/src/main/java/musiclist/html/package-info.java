/**
 * The bundled exporter for a web page. The classes compute its values; the resources {@code markup}, {@code
 * style} and {@code script} hold its templates, CSS and JavaScript.
 */
@NullMarked
package musiclist.html;

import org.jspecify.annotations.NullMarked;
