/** The commands that help lists under "Trade". */
@NullMarked
package musiclist.command.trade;

import org.jspecify.annotations.NullMarked;
