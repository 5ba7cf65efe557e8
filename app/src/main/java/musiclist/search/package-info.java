/** The catalog as commands see it: albums with their artists and disks, found by queries and put in order. */
@NullMarked
package musiclist.search;

import org.jspecify.annotations.NullMarked;
