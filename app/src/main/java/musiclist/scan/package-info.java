/** Bringing the catalog up to date with the disks: walk, compare, read, judge the layout, reconcile. */
@NullMarked
package musiclist.scan;

import org.jspecify.annotations.NullMarked;
