/** What is reported to the user: errors, problems in the library, progress and cancelling. */
@NullMarked
package musiclist.base.report;

import org.jspecify.annotations.NullMarked;
