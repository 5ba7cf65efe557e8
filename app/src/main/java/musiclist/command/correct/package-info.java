/** The commands that help lists under "Correct". */
@NullMarked
package musiclist.command.correct;

import org.jspecify.annotations.NullMarked;
