/** Plans an import: finds the shows in downloads, and decides for each whether it goes into a root, and where. */
@NullMarked
package musiclist.work.importing;

import org.jspecify.annotations.NullMarked;
