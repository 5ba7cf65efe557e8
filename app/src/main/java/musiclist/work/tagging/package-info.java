/** Changes the tags and covers of audio files: plan, write a copy, prove it, and only then put it in place. */
@NullMarked
package musiclist.work.tagging;

import org.jspecify.annotations.NullMarked;
