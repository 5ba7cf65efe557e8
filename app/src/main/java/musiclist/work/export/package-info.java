/** Builds the list for an exporter plugin and runs it. The plugin gets only what the list may show. */
@NullMarked
package musiclist.work.export;

import org.jspecify.annotations.NullMarked;
