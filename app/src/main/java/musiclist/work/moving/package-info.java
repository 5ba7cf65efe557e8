/** Plans what move does: new disks, tidy names for folders, and names for tracks. */
@NullMarked
package musiclist.work.moving;

import org.jspecify.annotations.NullMarked;
