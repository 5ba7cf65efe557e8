/**
 * Tables of records on disk. A commit adds immutable MapDB files and then replaces the manifest that names them, so a
 * reader needs no lock and a crash leaves the old state or the new.
 */
@NullMarked
package musiclist.catalog.store;

import org.jspecify.annotations.NullMarked;
