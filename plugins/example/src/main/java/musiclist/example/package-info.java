/** An exporter to copy from. */
@NullMarked
package musiclist.example;

import org.jspecify.annotations.NullMarked;
