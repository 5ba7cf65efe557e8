/** What differs between Linux, macOS and Windows. */
@NullMarked
package musiclist.base.platform;

import org.jspecify.annotations.NullMarked;
