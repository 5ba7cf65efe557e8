/** What reaches the user's screen or pipe: safe text, tables, JSON, pages and progress. */
@NullMarked
package musiclist.shell.output;

import org.jspecify.annotations.NullMarked;
