/** The catalog, which is ml's stored data about the disks: its records, their encoding, and access to them. */
@NullMarked
package musiclist.catalog;

import org.jspecify.annotations.NullMarked;
