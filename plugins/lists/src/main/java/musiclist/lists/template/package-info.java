/** The exporter for the user's own Mustache template, which sees the list's texts and nothing else. */
@NullMarked
package musiclist.lists.template;

import org.jspecify.annotations.NullMarked;
