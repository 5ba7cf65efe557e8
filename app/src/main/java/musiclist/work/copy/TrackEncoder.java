package musiclist.work.copy;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import musiclist.api.StreamInfo;
import musiclist.base.ffmpeg.Ffmpeg;
import musiclist.base.report.Monitor;
import org.jspecify.annotations.Nullable;

/** Has ffmpeg decode a source once and encode each wanted track without tags, and checks what it made. */
final class TrackEncoder {
    private final Path file;
    private final @Nullable StreamInfo stream;
    private final Format format;
    private final Ffmpeg ffmpeg;
    private final Scratch scratch;
    private final Monitor monitor;
    private boolean decodedSurround;

    /** The monitor's warnings are about this source, and its progress is the conversion's tick. */
    TrackEncoder(Job job, Ffmpeg ffmpeg, Scratch scratch, Monitor monitor) {
        this.ffmpeg = ffmpeg;
        this.scratch = scratch;
        this.monitor = monitor;
        file = job.source();
        stream = requireNonNull(job.audio()).stream();
        format = requireNonNull(job.format());
    }

    /** Returns a file for each item. */
    List<Path> run(SourceAudio source, List<Item> items, Predicate<Item> deEmphasize) throws IOException {
        return format == Format.FLAC ? lossless(source, items) : lossy(source, items, deEmphasize);
    }

    /** Returns whether the run has mixed more than two channels down to stereo. */
    boolean mixedDown() {
        return format != Format.FLAC && (decodedSurround || (stream != null && stream.channels() > 2));
    }

    private List<Path> lossless(SourceAudio source, List<Item> items) throws IOException {
        Format.requireFitsFlac(stream);
        FlacCheck check = new FlacCheck(file, stream, items, monitor);
        SampleHashes own = check.ownReading();
        boolean changed = stream != null && Format.isTooWideForFlac(stream);
        SampleHashes byFfmpeg = own != null || changed ? null : check.start(Decoding.width(stream));
        Decoding decoding = new Decoding(stream, byFfmpeg, this::tick);
        List<Path> made = encode(source, items, item -> false, decoding);
        decoding.requireWhole(source, monitor::warn);
        decoding.requireNoClipping();
        SampleHashes expected = own != null ? own : byFfmpeg;
        if (expected != null) {
            check.require(expected, made);
        }
        if (stream == null) {
            monitor.warn("ml cannot read this format, so it cannot tell whether the FLAC is a lossless copy");
        }
        return made;
    }

    private List<Path> lossy(SourceAudio source, List<Item> items, Predicate<Item> deEmphasize) throws IOException {
        Decoding decoding = new Decoding(stream, null, this::tick);
        List<Path> made = encode(source, items, deEmphasize, decoding);
        decoding.requireWhole(source, monitor::warn);
        if (decoding.surround().found()) {
            return surround(source, items, decoding.surround());
        }
        if (format == Format.MP3 && stream != null && decoding.samples() > 0) {
            for (int at = 0; at < made.size(); at++) {
                Item.Span span = requireNonNullElse(items.get(at).span(), new Item.Span(0, 0));
                long end = span.end() == 0 ? decoding.samples() : span.end();
                Mp3Length.correct(made.get(at), (double) (end - span.first()) / Decoding.rate(stream));
            }
        }
        return made;
    }

    private List<Path> surround(SourceAudio source, List<Item> items, SurroundStream frames) throws IOException {
        Path samples = scratch.name();
        ffmpeg.run(
                source.input(),
                List.of("-map", "0:a:0", "-f", "s16le", "file:" + samples),
                OutputStream.nullOutputStream(),
                monitor);
        List<Path> made = encode(frames.in(samples), items, item -> false, new Decoding(null, null, this::tick));
        decodedSurround = true;
        monitor.warn("its samples hold DTS or AC-3, which was decoded and mixed down to stereo");
        return made;
    }

    private List<Path> encode(SourceAudio source, List<Item> items, Predicate<Item> deEmphasize, Decoding decoding)
            throws IOException {
        List<String> arguments = new ArrayList<>();
        List<Path> made = new ArrayList<>();
        for (Item item : items) {
            Path target = scratch.name();
            made.add(target);
            String filter = source.filter()
                    + (deEmphasize.test(item) ? Emphasis.FILTER : "")
                    + cut(item.span())
                    + format.filter(stream);
            arguments.addAll(List.of("-map", "0:a:0", "-af", filter, "-map_metadata", "-1", "-map_chapters", "-1"));
            arguments.addAll(format.encoder());
            arguments.addAll(List.of("-f", format.label(), "file:" + target));
        }
        arguments.addAll(decoding.arguments(source));
        ffmpeg.run(source.input(), arguments, decoding, monitor);
        return made;
    }

    /** Counts samples, as seeking by time would miss by some. */
    private static String cut(Item.@Nullable Span span) {
        return span == null
                ? ""
                : "atrim=start_sample=" + span.first() + (span.end() > 0 ? ":end_sample=" + span.end() : "") + ","
                        + SourceAudio.RENUMBER;
    }

    private void tick() {
        monitor.progress("Converting", 0, 0);
    }
}
