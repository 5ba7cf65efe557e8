package musiclist.work.copy;

import org.jspecify.annotations.Nullable;

/**
 * One file to make.
 *
 * @param target its raw path below the destination
 * @param bytes its size; an estimate for a conversion
 * @param span the part of an image file that it holds
 * @param tags what the catalog adds to the tags of a conversion
 */
record OutputFile(String target, long bytes, @Nullable Span span, TrackTags tags) {
    /** Samples from the first up to, and without, the end. An end of 0 is that of the file. */
    record Span(long first, long end) {}

    OutputFile(String target, long bytes) {
        this(target, bytes, null, TrackTags.NONE);
    }
}
