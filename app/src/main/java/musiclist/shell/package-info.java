/** Runs commands, one-shot, from a script or in the console, and turns their errors into messages and exit statuses. */
@NullMarked
package musiclist.shell;

import org.jspecify.annotations.NullMarked;
