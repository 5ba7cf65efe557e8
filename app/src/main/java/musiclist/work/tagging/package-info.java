/** Changes the tags and covers of audio files: plans, writes a copy, checks it, and then replaces the original. */
@NullMarked
package musiclist.work.tagging;

import org.jspecify.annotations.NullMarked;
