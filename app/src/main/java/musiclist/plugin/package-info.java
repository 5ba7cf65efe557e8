/** Loading plugin jars with PF4J, so that a broken one is reported and does not affect the others. */
@NullMarked
package musiclist.plugin;

import org.jspecify.annotations.NullMarked;
