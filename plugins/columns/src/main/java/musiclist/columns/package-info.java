/** The columns and wording that the exporters share. All text here is unescaped. */
@NullMarked
package musiclist.columns;

import org.jspecify.annotations.NullMarked;
