/** The options, questions and table cells that commands of several groups share. */
@NullMarked
package musiclist.command;

import org.jspecify.annotations.NullMarked;
