/** The commands: one thin class each, and the flags and tables that they share. */
@NullMarked
package musiclist.shell.command;

import org.jspecify.annotations.NullMarked;
