package musiclist.audio.mp4;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import musiclist.api.AudioSource;
import musiclist.audio.source.Ranges;

/** The length of a track: from its header, or from its fragments in a file that was streamed. */
final class TrackLength {
    private TrackLength() {}

    static double seconds(AudioSource source, Boxes boxes, List<Box> top, Box movie, Box track) throws IOException {
        ByteBuffer media = boxes.head(boxes.find(track, "mdia", "mdhd"), 32);
        long ticks = duration(media);
        if (Boxes.first(top, "moof") != null) {
            ticks = Math.max(ticks, fragmentTicks(source, boxes, top, movie, track));
        }
        if (ticks > 0 && scale(media) > 0) {
            return (double) ticks / scale(media);
        }
        ByteBuffer whole = boxes.head(boxes.find(movie, "mvhd"), 32);
        ByteBuffer announced = boxes.head(boxes.find(movie, "mvex", "mehd"), 12);
        long fragments = announced.get(0) == 1 ? announced.getLong(4) : Ranges.u32(announced, 4);
        return (double) Math.max(duration(whole), fragments) / scale(whole);
    }

    static long scale(ByteBuffer header) {
        return Ranges.u32(header, header.get(0) == 1 ? 20 : 12);
    }

    /** All ones stand for an unknown duration. */
    static long duration(ByteBuffer header) {
        return header.get(0) == 1
                ? Math.max(0, header.getLong(24))
                : header.getInt(16) == -1 ? 0 : Ranges.u32(header, 16);
    }

    private static long fragmentTicks(AudioSource source, Boxes boxes, List<Box> top, Box movie, Box track)
            throws IOException {
        ByteBuffer header = boxes.head(boxes.find(track, "tkhd"), 24);
        int id = header.getInt(header.get(0) == 1 ? 20 : 12);
        long usual = 0;
        Box extension = boxes.find(movie, "mvex");
        for (Box box : extension == null ? List.<Box>of() : boxes.in(extension)) {
            ByteBuffer defaults = boxes.head(box, 16);
            usual = box.type().equals("trex") && defaults.getInt(4) == id ? Ranges.u32(defaults, 12) : usual;
        }
        long ticks = 0;
        for (Box fragment : top) {
            for (Box part : fragment.type().equals("moof") ? boxes.in(fragment) : List.<Box>of()) {
                ticks += part.type().equals("traf") ? partTicks(source, boxes, boxes.in(part), id, usual) : 0;
            }
        }
        return ticks;
    }

    private static long partTicks(AudioSource source, Boxes boxes, List<Box> part, int id, long usual)
            throws IOException {
        ByteBuffer header = boxes.head(Boxes.first(part, "tfhd"), 24);
        int flags = header.getInt(0);
        long each = (flags & 8) == 0 ? usual : Ranges.u32(header, 8 + (flags & 1) * 8 + (flags & 2) * 2);
        long ticks = 0;
        for (Box run : part) {
            if (header.getInt(4) == id && run.type().equals("trun") && run.size() >= 8) {
                ticks += runTicks(Ranges.upTo(source, run.body(), AudioSource.MAX_READ, run.end()), each);
            }
        }
        return ticks;
    }

    private static long runTicks(ByteBuffer run, long each) {
        int flags = run.getInt(0);
        if ((flags & 0x100) == 0) {
            return Ranges.u32(run, 4) * each;
        }
        long ticks = 0;
        int step = 4 * Integer.bitCount(flags & 0xF00);
        for (int at = 8 + 4 * Integer.bitCount(flags & 5); at + 4 <= run.limit(); at += step) {
            ticks += Ranges.u32(run, at);
        }
        return ticks;
    }
}
