/** All that a plugin compiles against: the immutable model and the extension points. */
@NullMarked
package musiclist.api;

import org.jspecify.annotations.NullMarked;
