package musiclist.transfer;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import musiclist.api.StreamInfo;
import musiclist.audio.id3.Id3v1;
import musiclist.audio.source.FileSource;
import musiclist.audio.source.Findings;
import musiclist.audio.trailer.Trailer;
import musiclist.ffmpeg.Ffmpeg;
import musiclist.report.Failure;
import musiclist.report.Monitor;
import musiclist.resolve.AudioFile;
import musiclist.tagging.block.Comments;
import musiclist.text.FileNames;
import org.jspecify.annotations.Nullable;

/** One run of ffmpeg, which decodes a source once and encodes each of the wanted tracks. */
final class Conversion {
    /** Tags about the source's encoding or container. */
    private static final List<String> STALE = List.of(
            "cuesheet",
            "major_brand",
            "minor_version",
            "compatible_brands",
            "iTunSMPB",
            "R128_TRACK_GAIN",
            "R128_ALBUM_GAIN");

    private static final List<String> OF_THE_IMAGE =
            List.of("log", "isrc", "lyrics", "REPLAYGAIN_TRACK_GAIN", "REPLAYGAIN_TRACK_PEAK", "MUSICBRAINZ_TRACKID");

    private final Job job;
    private final AudioFile audio;
    private final Format format;
    private final Origin origin;
    private final Ffmpeg ffmpeg;
    private final Scratch scratch;
    private final Monitor monitor;

    Conversion(Job job, Origin origin, Courier.Tools tools, Scratch scratch, Monitor monitor) {
        this.job = job;
        this.origin = origin;
        this.ffmpeg = requireNonNull(tools.ffmpeg());
        this.scratch = scratch;
        this.monitor = monitor;
        audio = requireNonNull(job.audio());
        format = requireNonNull(job.format());
    }

    /** Returns a file for each item. A cover that cannot be carried over costs only the cover. */
    List<Path> run(List<Item> items, Runnable tick) throws IOException {
        if (!audio.cover() && job.picture() == null) {
            return encode(items, false, tick);
        }
        try {
            return encode(items, true, tick);
        } catch (IOException e) {
            List<Path> bare = encode(items, false, tick);
            monitor.warn(FileNames.display(job.source()) + " goes without its cover: " + Failure.reason(e));
            return bare;
        }
    }

    private List<Path> encode(List<Item> items, boolean withCover, Runnable tick) throws IOException {
        Cover picture = withCover ? picture() : null;
        boolean ogg = isOgg();
        List<String> arguments = new ArrayList<>();
        for (Item item : items) {
            arguments.addAll(List.of("-f", "ffmetadata", "-i", "file:" + scratch.write(tags(item, picture))));
        }
        List<String> cover = new ArrayList<>();
        if (withCover && format != Format.OPUS) {
            arguments.addAll(picture == null ? List.of() : picture.asInput(scratch));
            cover.addAll(
                    picture == null
                            ? List.of("-map", "0:v", "-map", "-0:V?")
                            : List.of("-map", items.size() + 1 + ":v"));
            cover.addAll(List.of("-c:v", "copy", "-disposition:v", "attached_pic"));
            cover.addAll(picture != null || ogg ? List.of("-metadata:s:v:0", "comment=Cover (front)") : List.of());
        }
        List<Path> made = new ArrayList<>();
        for (Item item : items) {
            Path file = scratch.name();
            made.add(file);
            arguments.addAll(List.of("-map", "0:a:0", "-af", cut(item.span()) + format.filter(audio.stream())));
            arguments.addAll(cover);
            arguments.addAll(tagArguments(item, made.size(), ogg));
            arguments.addAll(format.encoder());
            arguments.addAll(List.of("-f", format.label(), "file:" + file));
        }
        Decoding decoding = new Decoding(audio.stream(), tick);
        arguments.addAll(decoding.arguments());
        ffmpeg.run(input(), arguments, decoding, monitor);
        decoding.requireWhole();
        return made;
    }

    /** ffmpeg takes an APE or Lyrics3 tag behind MPEG audio for a damaged frame, so it gets a copy without. */
    private Path input() throws IOException {
        StreamInfo stream = audio.stream();
        if (stream == null || !stream.format().matches("MP[123]")) {
            return job.source();
        }
        long size = Files.size(job.source());
        long end;
        try (FileSource content = FileSource.open(job.source(), size)) {
            end = Trailer.read(content, new Findings()).start();
        }
        if (size - end <= Id3v1.SIZE) {
            return job.source();
        }
        Path bare = scratch.name();
        try (InputStream in = Files.newInputStream(job.source());
                FileChannel out = FileChannel.open(bare, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            out.transferFrom(Channels.newChannel(in), 0, end);
        }
        return bare;
    }

    /** Returns null where ffmpeg can carry the source's own pictures over. */
    private @Nullable Cover picture() throws IOException {
        Path beside = job.picture();
        if (beside != null) {
            return Cover.of(Files.readAllBytes(beside));
        }
        return format == Format.OPUS ? Cover.embeddedIn(job.source(), ffmpeg, monitor) : null;
    }

    private byte[] tags(Item item, @Nullable Cover picture) {
        Map<String, String> tags = new LinkedHashMap<>();
        tags.put(Origin.TAG, origin.mark(item));
        tags.putAll(item.tags());
        if (picture != null && format == Format.OPUS) {
            // ffmpeg itself puts no picture into Ogg.
            tags.put(Comments.PICTURE_FIELD, picture.picture().asComment());
        }
        return TrackTags.asFile(tags);
    }

    /** The first map that has a tag wins. Ogg keeps tags with the stream, and every other container with the file. */
    private List<String> tagArguments(Item item, int input, boolean ogg) {
        List<String> arguments = new ArrayList<>(List.of(
                "-map_metadata",
                Integer.toString(input),
                "-map_metadata",
                ogg ? "0:s:a:0" : "0",
                "-map_chapters",
                "-1"));
        if (format == Format.OPUS) {
            arguments.addAll(List.of("-map_metadata:s:a", "-1"));
        }
        Stream.concat(STALE.stream(), item.span() == null ? Stream.empty() : OF_THE_IMAGE.stream())
                .forEach(name -> arguments.addAll(List.of("-metadata", name + "=")));
        return arguments;
    }

    /** Counts samples, as seeking by time would miss by some. */
    private static String cut(Item.@Nullable Span span) {
        return span == null
                ? ""
                : "atrim=start_sample=" + span.first() + (span.end() > 0 ? ":end_sample=" + span.end() : "")
                        + ",asetpts=PTS-STARTPTS,";
    }

    private boolean isOgg() throws IOException {
        try (InputStream in = Files.newInputStream(job.source())) {
            return new String(in.readNBytes(4), ISO_8859_1).equals("OggS");
        }
    }
}
