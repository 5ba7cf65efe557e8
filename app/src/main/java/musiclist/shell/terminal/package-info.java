/** The real terminal, through JLine: line editing, history, Tab, keys and lists. It is loaded only on a terminal. */
@NullMarked
package musiclist.shell.terminal;

import org.jspecify.annotations.NullMarked;
