/** The work that the launchers {@code ml} and {@code ml.cmd} leave to Java. */
@NullMarked
package musiclist.launch;

import org.jspecify.annotations.NullMarked;
