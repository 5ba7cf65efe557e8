/** How work tells the user about itself: typed errors, problems in the library, progress and cancelling. */
@NullMarked
package musiclist.report;

import org.jspecify.annotations.NullMarked;
