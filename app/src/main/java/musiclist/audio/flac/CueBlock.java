package musiclist.audio.flac;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Locale;
import musiclist.api.Tag;
import musiclist.api.TagBlock;
import musiclist.audio.source.Ranges;

/** Renders FLAC's binary cue sheet as the text of one. */
final class CueBlock {
    private static final int TRACKS = 396;
    private static final int TRACK = 36;
    private static final int INDEX = 12;
    private static final int FRAMES_A_SECOND = 75;

    private CueBlock() {}

    static TagBlock read(ByteBuffer block, int rate) {
        StringBuilder tracks = new StringBuilder();
        for (int at = TRACKS; at + TRACK <= block.limit(); ) {
            int indexes = Math.min(Ranges.u8(block, at + 35), (block.limit() - at - TRACK) / INDEX);
            // The lead-out is the track without an index.
            if (indexes > 0) {
                String type = block.get(at + 21) < 0 ? "MODE1/2352" : "AUDIO";
                tracks.append(String.format(Locale.ROOT, "  TRACK %02d %s", Ranges.u8(block, at + 8), type))
                        .append('\n');
            }
            long offset = block.getLong(at);
            at += TRACK;
            for (int index = 0; index < indexes; index++, at += INDEX) {
                tracks.append(index(Ranges.u8(block, at + 8), offset + block.getLong(at), rate))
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
