package musiclist.audio.iff;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import musiclist.api.AudioSource;
import musiclist.api.DamagedAudioException;
import musiclist.api.StreamInfo;
import musiclist.api.Tag;
import musiclist.api.TagBlock;
import musiclist.audio.id3.Id3v2;
import musiclist.audio.source.Findings;
import musiclist.audio.source.KnownProblem;
import musiclist.audio.source.Ranges;

/** DSDIFF, plain or compressed with DST. */
public final class DffReader {
    private final AudioSource source;
    private final Findings found;
    private final List<Tag> texts = new ArrayList<>();
    private int rate;
    private int channels;
    private long bytes;
    private double compressedSeconds;

    private DffReader(AudioSource source, Findings found) {
        this.source = source;
        this.found = found;
    }

    public static boolean recognizes(AudioSource source) throws IOException {
        return source.matches(source.start(), "FRM8") && source.matches(source.start() + 12, "DSD ");
    }

    public static void read(AudioSource source, Findings found) throws IOException {
        DffReader reader = new DffReader(source, found);
        for (Chunk chunk : Chunk.list(source, source.start() + 16, source.length(), Chunk.Layout.DSDIFF, found)) {
            reader.visit(chunk);
        }
        // jaudiotagger never stops searching unless the properties stand at their usual place.
        if (!source.matches(source.start() + 32, "PROP")) {
            found.irregular();
        }
        reader.finish();
    }

    private void visit(Chunk chunk) throws IOException {
        if (chunk.id().equals("PROP") || chunk.id().equals("DIIN")) {
            long from = chunk.body() + (chunk.id().equals("PROP") ? 4 : 0);
            for (Chunk part : Chunk.list(source, from, chunk.end(), Chunk.Layout.DSDIFF, found)) {
                visitPart(part);
            }
        } else if (chunk.id().equals("DSD ") || chunk.id().equals("DST ")) {
            bytes = chunk.present();
            if (chunk.present() < chunk.size()) {
                found.cutShort();
            }
            if (chunk.id().equals("DST ") && source.matches(chunk.body(), "FRTE")) {
                ByteBuffer frames = source.read(chunk.body() + 12, 6);
                compressedSeconds = (double) Ranges.u32(frames, 0) / Math.max(1, Ranges.u16(frames, 4));
                found.irregular();
            }
        }
        visitPart(chunk);
    }

    private void visitPart(Chunk chunk) throws IOException {
        switch (chunk.id()) {
            case "FS  " -> rate = source.read(chunk.body(), 4).getInt(0);
            case "CHNL" -> readChannels(chunk);
            case "DITI", "DIAR" -> chunk.addText(source, 4, texts, found);
            case "ID3 " -> found.add(Id3v2.read(source, chunk.body(), found));
            case "FVER", "PROP", "CMPR", "ABSS", "LSCO", "DSD ", "COMT", "DIIN", "EMID" -> {}
            default -> found.irregular();
        }
    }

    private void readChannels(Chunk chunk) throws IOException {
        channels = Ranges.u16(source.read(chunk.body(), 2), 0);
        if (chunk.size() != 2 + 4L * channels) {
            found.irregular();
        }
    }

    private void finish() throws DamagedAudioException {
        if (!texts.isEmpty()) {
            found.add(new TagBlock("DSDIFF text", texts, false));
        }
        if (rate <= 0 || channels == 0) {
            throw new DamagedAudioException("the DSDIFF header states no sample rate or channels");
        }
        if (bytes == 0) {
            found.problem(KnownProblem.ENDS_BEFORE_AUDIO.message());
        }
        long samples = compressedSeconds > 0 ? Math.round(compressedSeconds * rate) : bytes * 8 / channels;
        found.stream(new StreamInfo("DFF", (double) samples / rate, samples, rate, channels, 1, true, bytes, null));
    }
}
