package musiclist.work.copy.convert;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import musiclist.api.SampleLayout;
import musiclist.api.SampleSink;
import musiclist.api.StreamInfo;
import musiclist.audio.iff.WavLayout;
import musiclist.base.ffmpeg.Ffmpeg;
import musiclist.base.platform.BusyFiles;
import musiclist.base.report.Monitor;
import musiclist.decode.Resampler;
import musiclist.decode.SampleReader;
import musiclist.decode.input.SourceAudio;
import musiclist.decode.output.Dither;
import musiclist.decode.output.PcmWriter;
import musiclist.decode.output.PeakMeter;
import musiclist.decode.output.StereoMix;
import org.jspecify.annotations.Nullable;

/**
 * Joins the sources of a disc to one stream of CD audio in a temporary file. Neighbours with the same other rate are
 * resampled in one piece, so that nothing is heard where they join.
 */
final class CdStream implements Closeable {
    private static final int BUFFER = 1 << 18;
    private static final WavLayout CD = WavLayout.CD;

    private final @Nullable Ffmpeg ffmpeg;
    private final Monitor monitor;
    private final Path file;
    private final OutputStream out;
    private final PcmWriter writer;
    private final Dither dither;
    private final List<Long> ends = new ArrayList<>();
    private final Path waitingFile;
    private @Nullable Waiting waiting;

    /** Audio that has yet to be resampled, and where its tracks end. */
    private record Waiting(int rate, OutputStream out, PcmWriter writer, List<Long> ends) {}

    CdStream(@Nullable Ffmpeg ffmpeg, ConversionFiles scratch, Monitor monitor) throws IOException {
        this.ffmpeg = ffmpeg;
        this.monitor = monitor;
        file = scratch.name();
        waitingFile = scratch.name();
        out = new BufferedOutputStream(Files.newOutputStream(file), BUFFER);
        writer = new PcmWriter(announced -> CD, out);
        dither = new Dither(CD.bits(), writer);
    }

    /** Takes the items of a source in the order of their audio. */
    void add(ConversionSource source, List<OutputFile> items) throws IOException {
        StreamInfo stream = source.streamOrUnknown();
        PeakMeter meter = new PeakMeter(new StereoMix(this::sinkFor));
        try {
            new SampleReader(ffmpeg).read(source.file(), stream, meter, monitor);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        meter.requireNoClipping(stream, "a CD");
        List<Long> known = waiting == null ? ends : waiting.ends;
        long start = known.isEmpty() ? 0 : known.get(known.size() - 1);
        long samples = (waiting == null ? writer : waiting.writer).samples() - start;
        if (samples == 0) {
            throw new IOException(SourceAudio.NO_AUDIO);
        }
        for (OutputFile item : items) {
            known.add(start
                    + item.within(stream, waiting == null ? CD.rate() : waiting.rate, samples)
                            .end());
        }
    }

    /** Pads the stream to its last sector, and returns the samples of each item. */
    List<RawSamples> finish() throws IOException {
        resample();
        List<Long> breaks = SectorBreaks.moved(ends);
        long total = breaks.get(breaks.size() - 1);
        out.write(new byte[(int) (total - writer.samples()) * CD.frame()]);
        out.flush();
        RawSamples all = new RawSamples(file, CD, 0, total);
        return IntStream.range(0, breaks.size())
                .mapToObj(at -> all.between(at == 0 ? 0 : breaks.get(at - 1), breaks.get(at)))
                .toList();
    }

    /** Returns how many samples went beyond full scale, as resampled and lossy audio may. */
    long clipped() {
        return writer.clipped();
    }

    @Override
    public void close() throws IOException {
        try (out) {
            if (waiting != null) {
                waiting.out.close();
            }
        }
    }

    private SampleSink sinkFor(SampleLayout layout) {
        int rate = layout.sampleRate();
        try {
            if (waiting != null && waiting.rate != rate) {
                resample();
            }
            if (rate == CD.rate()) {
                return layout.bits() > 0 && layout.bits() <= CD.bits() ? writer : dither;
            }
            if (waiting == null) {
                OutputStream raw = new BufferedOutputStream(Files.newOutputStream(waitingFile), BUFFER);
                waiting = new Waiting(
                        rate,
                        raw,
                        new PcmWriter(announced -> new WavLayout(rate, 2, Float.SIZE, true, 0), raw),
                        new ArrayList<>());
            }
            return waiting.writer;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void resample() throws IOException {
        Waiting audio = waiting;
        if (audio == null) {
            return;
        }
        waiting = null;
        audio.out.close();
        long start = writer.samples();
        try {
            Resampler.run(requireNonNull(ffmpeg), waitingFile, audio.rate, CD.rate(), dither, monitor);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        BusyFiles.delete(waitingFile);
        double scale = (double) CD.rate() / audio.rate;
        if (SourceAudio.isShort(
                (double) (writer.samples() - start) / CD.rate(), (double) audio.writer.samples() / audio.rate)) {
            throw new IOException("ffmpeg lost audio while resampling");
        }
        audio.ends
                .subList(0, audio.ends.size() - 1)
                .forEach(end -> ends.add(Math.min(writer.samples(), start + Math.round(end.doubleValue() * scale))));
        ends.add(writer.samples());
    }
}
