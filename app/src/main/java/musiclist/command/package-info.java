/** What commands of several groups share: options, table cells, and the flow of every change to files. */
@NullMarked
package musiclist.command;

import org.jspecify.annotations.NullMarked;
