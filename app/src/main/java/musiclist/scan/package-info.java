/** Brings the catalog up to date: chooses and walks the roots, recognises their disks, and stores what has changed. */
@NullMarked
package musiclist.scan;

import org.jspecify.annotations.NullMarked;
