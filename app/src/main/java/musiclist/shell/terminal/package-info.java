/** The real terminal, through JLine: line editing, history, Tab and single keys. It is loaded only where there is one. */
@NullMarked
package musiclist.shell.terminal;

import org.jspecify.annotations.NullMarked;
