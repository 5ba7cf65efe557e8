/** The commands that help lists under "Audio files". */
@NullMarked
package musiclist.command.audio;

import org.jspecify.annotations.NullMarked;
