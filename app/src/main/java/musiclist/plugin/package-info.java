/** Loading plugin jars with PF4J, so that a broken one is named and harms nothing else. */
@NullMarked
package musiclist.plugin;

import org.jspecify.annotations.NullMarked;
