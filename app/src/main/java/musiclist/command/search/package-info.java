/** The commands that help lists under "Search and list". */
@NullMarked
package musiclist.command.search;

import org.jspecify.annotations.NullMarked;
