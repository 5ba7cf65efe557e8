package musiclist.audio.mp4;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import musiclist.api.AudioSource;
import musiclist.api.DamagedAudioException;
import musiclist.audio.mpeg.MpegReader;
import musiclist.audio.source.Findings;
import musiclist.audio.source.KnownProblem;
import musiclist.audio.source.Ranges;

/** Finds the first sound track of an MP4 file, and its tags. */
public final class Mp4Reader {
    /** The handler type "soun". */
    static final int SOUND = 0x736F756E;

    private Mp4Reader() {}

    public static boolean recognizes(AudioSource source) throws IOException {
        long type = source.start() + 4;
        if (source.matches(type, "ftyp") || source.matches(type, "moov") || source.matches(type, "mdat")) {
            return true;
        }
        // QuickTime is older than ftyp, and may begin with a small filler.
        return source.matches(source.start(), "\0")
                && (source.matches(type, "free") || source.matches(type, "wide") || source.matches(type, "skip"));
    }

    public static void read(AudioSource source, Findings found) throws IOException {
        Boxes boxes = new Boxes(source, found);
        List<Box> top = boxes.in(source.start(), source.length());
        Box movie = Boxes.first(top, "moov");
        if (movie == null) {
            throw new DamagedAudioException(KnownProblem.NO_MP4_INDEX.message());
        }
        found.add(ItemList.read(source, boxes, movie, found));
        long bytes = 0;
        for (Box box : top) {
            bytes += box.type().equals("mdat") ? box.size() : 0;
        }
        for (Box track : boxes.in(movie)) {
            if (track.type().equals("trak")
                    && boxes.head(boxes.find(track, "mdia", "hdlr"), 12).getInt(8) == SOUND) {
                SampleEntry entry = SampleEntry.of(boxes, track);
                if (entry.format().equals("MP3")) {
                    entry = withFrameChannels(entry, source, boxes, track);
                }
                found.stream(entry.stream(TrackLength.seconds(source, boxes, top, movie, track), bytes));
                return;
            }
        }
        throw new DamagedAudioException("the MP4 file has no sound track");
    }

    /** MP3 has no box of its own, so only its first frame tells mono from stereo. */
    private static SampleEntry withFrameChannels(SampleEntry entry, AudioSource source, Boxes boxes, Box track)
            throws IOException {
        ByteBuffer offsets = boxes.head(boxes.find(track, "mdia", "minf", "stbl", "stco"), 12);
        int channels = MpegReader.channelsAt(source, Ranges.u32(offsets, 8));
        return channels == 0 ? entry : new SampleEntry(entry.format(), entry.rate(), channels, 0, null);
    }
}
