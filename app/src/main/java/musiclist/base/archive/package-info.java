/** Lists and unpacks zip, 7z and tar archives, so that no entry leaves its folder or replaces another. */
@NullMarked
package musiclist.base.archive;

import org.jspecify.annotations.NullMarked;
