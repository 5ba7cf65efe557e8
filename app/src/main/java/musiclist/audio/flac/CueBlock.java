package musiclist.audio.flac;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import musiclist.api.Tag;
import musiclist.api.TagBlock;
import musiclist.audio.source.Ranges;
import musiclist.audio.source.TagText;

/** Reads FLAC's binary cue sheet, and renders it as the text of one. */
final class CueBlock {
    static final int TRACKS = 396;
    private static final int TRACK = 36;
    private static final int INDEX = 12;
    private static final int FRAMES_A_SECOND = 75;

    /** A track, or without indexes the lead-out. Its offset counts samples from the start of the audio. */
    record Entry(int number, long offset, String isrc, boolean audio, boolean preEmphasis, List<Index> indexes) {}

    /** Its offset counts samples from that of its track. */
    record Index(int number, long offset) {}

    private CueBlock() {}

    static List<Entry> entries(ByteBuffer block) {
        List<Entry> entries = new ArrayList<>();
        for (int at = TRACKS; at + TRACK <= block.limit(); ) {
            int count = Math.min(Ranges.u8(block, at + 35), (block.limit() - at - TRACK) / INDEX);
            int end = at + TRACK + count * INDEX;
            List<Index> indexes = new ArrayList<>();
            for (int index = at + TRACK; index < end; index += INDEX) {
                indexes.add(new Index(Ranges.u8(block, index + 8), block.getLong(index)));
            }
            int flags = Ranges.u8(block, at + 21);
            entries.add(new Entry(
                    Ranges.u8(block, at + 8),
                    block.getLong(at),
                    TagText.legacy("", block, at + 9, at + 21).value(),
                    (flags & 0x80) == 0,
                    (flags & 0x40) != 0,
                    indexes));
            at = end;
        }
        return entries;
    }

    static TagBlock read(ByteBuffer block, int rate) {
        StringBuilder tracks = new StringBuilder();
        for (Entry track : entries(block)) {
            if (!track.indexes().isEmpty()) {
                tracks.append(String.format(
                                Locale.ROOT, "  TRACK %02d %s", track.number(), track.audio() ? "AUDIO" : "MODE1/2352"))
                        .append('\n');
            }
            for (Index index : track.indexes()) {
                tracks.append(index(index.number(), track.offset() + index.offset(), rate))
                        .append('\n');
            }
        }
        List<Tag> tags = tracks.isEmpty()
                ? List.of()
                : List.of(new Tag("CUESHEET", "FILE \"image.flac\" WAVE\n" + tracks, false));
        return new TagBlock("FLAC cue sheet", tags, false);
    }

    private static String index(int number, long sample, int rate) {
        long frames = Math.max(0, Math.round((double) sample * FRAMES_A_SECOND / rate));
        long seconds = frames / FRAMES_A_SECOND;
        return String.format(
                Locale.ROOT,
                "    INDEX %02d %02d:%02d:%02d",
                number,
                seconds / 60,
                seconds % 60,
                frames % FRAMES_A_SECOND);
    }
}
