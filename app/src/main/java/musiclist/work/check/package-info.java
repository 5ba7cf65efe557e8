/** Finds unreadable files, gaps in numbers and tags that disagree. It reads only the catalog, so offline disks are checked too. */
@NullMarked
package musiclist.work.check;

import org.jspecify.annotations.NullMarked;
