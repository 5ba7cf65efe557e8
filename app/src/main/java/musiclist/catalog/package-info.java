/** The memory of what is on the disks: its records, their encoding, and reading and writing them. */
@NullMarked
package musiclist.catalog;

import org.jspecify.annotations.NullMarked;
