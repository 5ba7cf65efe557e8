package musiclist.decode;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import musiclist.api.DamagedAudioException;
import musiclist.audio.flac.FlacFrames;
import musiclist.base.report.Monitor;

/** Tells whether a FLAC file is cut short. For nearly all whole files, the last frame is enough. */
public final class FlacEnd {
    private static final int SEARCHED = 1 << 20;

    private FlacEnd() {}

    /** Returns whether the file holds its last sample. Damage before an intact last frame is not looked for. */
    public static boolean isPresent(Path path) throws IOException {
        try (FileChannel file = FileChannel.open(path)) {
            FlacFrames frames = FlacFrames.find(path, file.size());
            // Some encoders number their frames wrongly or state no length, and then the whole file is decoded.
            return frames != null && (hasLastFrame(file, frames) || FlacDecoder.decode(path, Monitor.SILENT) != null);
        } catch (DamagedAudioException e) {
            return false;
        }
    }

    private static boolean hasLastFrame(FileChannel file, FlacFrames frames) throws IOException {
        if (frames.start() >= frames.end()) {
            return false;
        }
        int blockSize = FlacFrameHeader.read(new FrameBits(file, frames.start()), frames.stream())
                .size();
        long from = Math.max(frames.start(), frames.end() - SEARCHED);
        byte[] tail = Channels.newInputStream(file.position(from)).readNBytes((int) (frames.end() - from));
        for (int at = tail.length - 2; at >= 0; at--) {
            if (((tail[at] & 0xFF) << 7 | (tail[at + 1] & 0xFF) >> 1) == FlacFrameHeader.SYNC) {
                FlacFrameHeader last = FlacDecoder.frameAt(file, frames, from + at);
                if (last != null) {
                    long first = frames.stream().samples() - last.size();
                    return first == last.number() * blockSize || first == last.number();
                }
            }
        }
        return false;
    }
}
