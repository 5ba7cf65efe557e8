package musiclist.audio.mp4;

import java.io.IOException;
import java.nio.ByteBuffer;
import musiclist.api.AudioSource;
import musiclist.audio.source.Findings;
import musiclist.audio.source.Ranges;
import org.jspecify.annotations.Nullable;

/**
 * The part of an MP4 file's sound track that is meant to be heard, in ticks of the track.
 *
 * @param scale the ticks in a second
 * @param total the length of the track, or 0 where its header states none
 * @param length 0 where the track has no edit, or several
 */
public record EditList(long scale, long total, long start, long length) {
    /** An empty edit and the one that follows it. */
    private static final int READ_BYTES = 48;

    /** Returns null for other content, and for a file without a sound track. */
    public static @Nullable EditList find(AudioSource source) throws IOException {
        Boxes boxes = new Boxes(source, new Findings());
        Box movie =
                Mp4Reader.recognizes(source) ? Boxes.first(boxes.in(source.start(), source.length()), "moov") : null;
        if (movie == null) {
            return null;
        }
        for (Box track : boxes.in(movie)) {
            if (boxes.head(boxes.find(track, "mdia", "hdlr"), 12).getInt(8) == Mp4Reader.SOUND) {
                ByteBuffer media = boxes.head(boxes.find(track, "mdia", "mdhd"), 32);
                EditList whole = new EditList(TrackLength.scale(media), TrackLength.duration(media), 0, 0);
                long movieScale = TrackLength.scale(boxes.head(boxes.find(movie, "mvhd"), 32));
                return whole.scale == 0 || movieScale == 0
                        ? null
                        : whole.edited(boxes.head(boxes.find(track, "edts", "elst"), READ_BYTES), movieScale);
            }
        }
        return null;
    }

    private EditList edited(ByteBuffer list, long movieScale) {
        boolean wide = list.get(0) == 1;
        int count = list.getInt(4);
        boolean emptyFirst = (wide ? list.getLong(16) : list.getInt(12)) == -1;
        int at = emptyFirst ? (wide ? 28 : 20) : 8;
        long first = wide ? list.getLong(at + 8) : list.getInt(at + 4);
        if (count != (emptyFirst ? 2 : 1) || first < 0 || first >= total) {
            return this;
        }
        // An edit's length is in the movie's ticks, which are often milliseconds. The track's own end is exact.
        double movieTick = (double) scale / movieScale;
        long stated = Math.round((wide ? list.getLong(at) : Ranges.u32(list, at)) * movieTick);
        boolean toTheEnd = stated <= 0 || total - first - stated < movieTick;
        return new EditList(scale, total, first, toTheEnd ? total - first : stated);
    }
}
