package musiclist.decode.input;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import musiclist.api.DamagedAudioException;
import musiclist.api.StreamInfo;
import musiclist.audio.id3.Id3v2;
import musiclist.audio.mp4.EditList;
import musiclist.audio.mp4.Mp4Reader;
import musiclist.audio.mpeg.FirstFrame;
import musiclist.audio.mpeg.MpegReader;
import musiclist.audio.ogg.OggEnd;
import musiclist.audio.source.FileSource;
import musiclist.audio.source.Findings;
import musiclist.audio.source.KnownProblem;
import musiclist.audio.source.PluginContainer;
import musiclist.audio.trailer.Trailer;
import musiclist.base.ffmpeg.FfmpegInput;
import org.jspecify.annotations.Nullable;

/**
 * How ffmpeg must read a source to get its samples and nothing else.
 *
 * @param trim ffmpeg's filter that drops an encoder's delay and padding, where ffmpeg would not
 * @param seconds the exact length of lossy audio, or 0 where the source states none
 * @param preEmphasis whether the frames of MPEG audio are flagged so
 */
public record SourceAudio(FfmpegInput input, String trim, double seconds, boolean preEmphasis) {
    public static final String NO_AUDIO = "it holds no audio";
    private static final String TOO_SHORT = "the audio is shorter than its header states";

    /** The length of lossy audio may be an estimate, and includes padding that a decoder drops. */
    private static final double SLACK_SECONDS = 0.5;

    private static final double SLACK_SHARE = 0.02;

    /** Numbers samples from 0, so that a cut does not depend on the container's timestamps. */
    public static final String RENUMBER = "asettb=1/sr,asetpts=N,";

    public static SourceAudio of(FfmpegInput input) {
        return new SourceAudio(input, "", 0, false);
    }

    /** Takes the source's iTunSMPB tag, if it has one. */
    public static SourceAudio of(
            Path file, @Nullable StreamInfo stream, @Nullable String itunes, Consumer<String> warnings)
            throws IOException {
        if (stream == null) {
            return of(FfmpegInput.whole(file));
        }
        if (PcmInput.isFor(stream)) {
            return of(PcmInput.of(file, stream, warnings));
        }
        try (FileSource source = FileSource.open(file, Files.size(file))) {
            Id3v2.readLeading(source, new Findings());
            if (PluginContainer.of(source) != null) {
                return of(FfmpegInput.whole(file));
            }
            if (OggEnd.isCutShort(source)) {
                warnings.accept(KnownProblem.CUT_SHORT.message());
            }
            EditList edit = stream.format().matches("AAC|MP3|OPUS") ? EditList.find(source) : null;
            if (edit != null) {
                return mp4(file, edit, itunes, warnings);
            }
            if (stream.format().matches("AAC|E?AC3|DTS") && !Mp4Reader.recognizes(source)) {
                // ffmpeg fails on the part of a frame with which a recorded broadcast begins.
                return of(withoutTrailer(
                        source, Math.max(0, Trailer.read(source, new Findings()).start() - stream.audioBytes())));
            }
            if (stream.format().matches("MP[123]")) {
                return mpeg(source, stream, itunes, warnings);
            }
            FfmpegInput input = stream.format().matches("FLAC|WAVPACK|TTA|AAC")
                    ? withoutTrailer(source, 0)
                    : FfmpegInput.whole(file);
            return new SourceAudio(input, "", stream.format().matches("VORBIS|OPUS") ? stream.seconds() : 0, false);
        }
    }

    /** Fails if ffmpeg has decoded fewer samples than the stream states. */
    public void requireWhole(StreamInfo stream, long samples, int rate) throws IOException {
        if (samples == 0) {
            throw new IOException(
                    stream.seconds() > 0 ? "this ffmpeg decodes no audio from it. A newer one may" : NO_AUDIO);
        }
        if (statesSamples(stream)
                ? samples < stream.samples()
                : isShort((double) samples / rate, seconds > 0 ? seconds : stream.seconds())) {
            throw new DamagedAudioException(TOO_SHORT);
        }
    }

    /** Warns if the source states an exact length, and has decoded to another. */
    public void compareLength(StreamInfo stream, long samples, int rate, Consumer<String> warnings) {
        long stated = statesSamples(stream) ? stream.samples() : Math.round(seconds * rate);
        if (stated > 0 && samples != stated) {
            warnings.accept("it decodes to " + samples + " samples, while its header states " + stated);
        }
    }

    public static boolean isShort(double seconds, double expected) {
        return seconds < expected - Math.max(SLACK_SECONDS, expected * SLACK_SHARE);
    }

    /** Returns whether exactly the stream's number of samples must come out. DSD has one bit, and comes out with fewer. */
    private static boolean statesSamples(StreamInfo stream) {
        return stream.lossless() && stream.samples() > 0 && stream.bits() != 1;
    }

    /** Returns the same audio after one more of ffmpeg's filters. */
    public SourceAudio then(String filter) {
        return new SourceAudio(input, trim + filter + ",", seconds, preEmphasis);
    }

    /** Returns the start of a chain of ffmpeg's filters. */
    public String filter() {
        return trim.isEmpty() ? RENUMBER : RENUMBER + trim + RENUMBER;
    }

    private static SourceAudio mp4(Path file, EditList edit, @Nullable String itunes, Consumer<String> warnings) {
        Gapless edited = Gapless.of(edit);
        Gapless tagged =
                itunes == null ? null : Gapless.ofItunes(itunes, edit.scale(), (double) edit.total() / edit.scale(), 0);
        // Some writers add an edit that only spans the track. One that skips a delay is newer than any tag.
        Gapless gapless = tagged != null && edit.start() == 0 ? tagged : edited;
        if (itunes != null && tagged == null && edit.start() == 0) {
            warnOfTag(warnings);
        }
        FfmpegInput input = FfmpegInput.whole(file);
        return gapless == null ? of(input) : trimmed(input.with("-ignore_editlist", "1"), gapless, false);
    }

    /** ffmpeg itself follows a LAME tag. */
    private static SourceAudio mpeg(
            FileSource source, StreamInfo stream, @Nullable String itunes, Consumer<String> warnings)
            throws IOException {
        FirstFrame first = FirstFrame.of(source);
        if (first == null) {
            return of(withoutTrailer(source, 0));
        }
        FfmpegInput input =
                withoutPadding(source, withoutTrailer(source, source.start())).with("-f", "mp3");
        if (itunes != null && first.samples() == 0) {
            Gapless tagged = Gapless.ofItunes(itunes, first.sampleRate(), stream.seconds(), Gapless.MP3_DECODER_DELAY);
            if (tagged != null) {
                return trimmed(input, tagged, first.preEmphasis());
            }
            warnOfTag(warnings);
        }
        return new SourceAudio(input, "", (double) first.samples() / first.sampleRate(), first.preEmphasis());
    }

    /** Versions of ffmpeg differ in what they trim, so it is told to trim nothing. */
    private static SourceAudio trimmed(FfmpegInput input, Gapless gapless, boolean preEmphasis) {
        return new SourceAudio(input.with("-flags2", "+skip_manual"), gapless.filter(), gapless.seconds(), preEmphasis);
    }

    private static void warnOfTag(Consumer<String> warnings) {
        warnings.accept("its iTunSMPB tag does not fit its length and is ignored, so a gap may be heard");
    }

    /** ffmpeg also fails on zeros behind the last frame. The encoder's header tells where that frame ends. */
    private static FfmpegInput withoutPadding(FileSource source, FfmpegInput input) throws IOException {
        long stated = MpegReader.bytesStatedAt(source, source.start());
        long framesEnd = source.start() + stated;
        long end = input.end() == 0 ? source.length() : input.end();
        if (stated == 0 || framesEnd >= end) {
            return input;
        }
        for (long at = framesEnd; at < end; at++) {
            if (source.read(at, 1).get(0) != 0) {
                return input;
            }
        }
        return new FfmpegInput(source.path(), List.of(), source.start(), framesEnd);
    }

    /** ffmpeg takes a tag behind the audio for a damaged frame. */
    private static FfmpegInput withoutTrailer(FileSource source, long start) throws IOException {
        long end = Trailer.read(source, new Findings()).start();
        return start == 0 && end == source.length()
                ? FfmpegInput.whole(source.path())
                : new FfmpegInput(source.path(), List.of(), start, end);
    }
}
