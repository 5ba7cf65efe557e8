/** How work tells the user about itself: typed errors, problems in the library, progress and cancelling. */
@NullMarked
package musiclist.base.report;

import org.jspecify.annotations.NullMarked;
