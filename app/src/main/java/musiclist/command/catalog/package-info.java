/** The commands that help lists under "Catalog". */
@NullMarked
package musiclist.command.catalog;

import org.jspecify.annotations.NullMarked;
