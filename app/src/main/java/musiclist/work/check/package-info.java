/** Finds what needs the owner's eye, from the catalog alone, so that shelved disks are checked too. */
@NullMarked
package musiclist.work.check;

import org.jspecify.annotations.NullMarked;
