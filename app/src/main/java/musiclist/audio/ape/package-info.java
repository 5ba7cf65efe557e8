/** APE tags. {@link ApeTag} reads them, and {@link ApeItems} writes them. */
@NullMarked
package musiclist.audio.ape;

import org.jspecify.annotations.NullMarked;
