/** Takes a file of each format apart into its tag blocks and all the rest, and puts it together again. */
@NullMarked
package musiclist.tagging.layout;

import org.jspecify.annotations.NullMarked;
