/** What a command accepts, declared once, and the parsing and completion that follow from it. */
@NullMarked
package musiclist.shell.syntax;

import org.jspecify.annotations.NullMarked;
