package musiclist.work.copy;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import musiclist.album.resolve.AudioFile;
import musiclist.api.Tag;
import musiclist.audio.AudioReader;
import musiclist.audio.block.FileRefusedException;
import musiclist.audio.block.Picture;
import musiclist.audio.rewrite.TagSet;
import musiclist.audio.rewrite.TagSets;
import musiclist.base.ffmpeg.Ffmpeg;
import musiclist.base.report.Monitor;

/** Converts one source: ffmpeg encodes the audio of each wanted track, and ml's own writer adds tags and pictures. */
final class Conversion {
    private final CopyJob job;
    private final AudioFile audio;
    private final OutputFormat format;
    private final SourceDigestTag origin;
    private final Ffmpeg ffmpeg;
    private final AudioReader reader;
    private final ConversionFiles scratch;
    private final Monitor run;

    Conversion(CopyJob job, SourceDigestTag origin, FileCopier.Tools tools, ConversionFiles scratch, Monitor monitor) {
        this.job = job;
        this.origin = origin;
        this.scratch = scratch;
        run = monitor;
        ffmpeg = requireNonNull(tools.ffmpeg());
        reader = tools.reader();
        audio = requireNonNull(job.audio());
        format = requireNonNull(job.format());
    }

    /** Returns a file for each item, and warns of what they lack. */
    List<Path> run(List<OutputFile> items, Runnable tick) throws IOException {
        SourceMonitor monitor = new SourceMonitor(run, tick);
        TagSet own = readTags(items.get(0), monitor);
        String itunes = own.values(Gapless.ITUNES_TAG).stream().findFirst().orElse(null);
        SourceAudio source = SourceAudio.of(job.source(), audio.stream(), itunes, monitor::warn);
        Emphasis emphasis = new Emphasis(own, reader.examine(job.source()).flacBlocks(), source.preEmphasis());
        TrackEncoder encoder = new TrackEncoder(job, ffmpeg, scratch, monitor);
        List<Path> made = encoder.run(source, items, emphasis::isIn);
        List<Picture> pictures = ConversionCover.picturesOf(job, own, ffmpeg, monitor);
        for (int at = 0; at < items.size(); at++) {
            OutputFile item = items.get(at);
            List<Tag> tags = tags(own, item, emphasis.isIn(item), encoder.mixedDown(), monitor);
            write(made.get(at), new TagSet(tags, pictures), monitor);
        }
        monitor.report(job.source());
        return made;
    }

    private TagSet readTags(OutputFile item, SourceMonitor monitor) throws IOException {
        TagSet own = new TagSets(reader).read(job.source(), item.tags().charset());
        own.unread().forEach(monitor::lost);
        if (audio.stream() == null) {
            monitor.lost("any tags of its own, as ml cannot read this format");
        } else if (audio.problem() != null) {
            monitor.warn(audio.problem());
        }
        return own;
    }

    private List<Tag> tags(TagSet own, OutputFile item, boolean emphasized, boolean mixedDown, SourceMonitor monitor) {
        List<Tag> tags = new ArrayList<>(List.of(new Tag(SourceDigestTag.TAG, origin.mark(item), false)));
        tags.addAll(item.tags().over(StaleTags.removed(own.tags(), item, format, monitor::lost), item.span() != null));
        if (emphasized) {
            tags.removeIf(Emphasis::isTag);
            if (format == OutputFormat.FLAC) {
                tags.add(new Tag(Emphasis.TAG, Emphasis.YES, false));
            } else {
                monitor.warn("its pre-emphasis was undone, since players of " + format + " do not undo it");
            }
        }
        if (item.tags().cue().gain() && (item.span() != null || tags.stream().noneMatch(GainTags::isTag))) {
            monitor.lost("the gain values of its cue sheet");
        }
        boolean otherLoudness = mixedDown || (emphasized && format != OutputFormat.FLAC);
        if (otherLoudness && tags.removeIf(GainTags::isTag)) {
            monitor.lost("its gain tags, as the loudness has changed");
        }
        return GainTags.inFormOf(format, tags, monitor::lost);
    }

    private void write(Path file, TagSet set, SourceMonitor monitor) throws IOException {
        try {
            new TagSets(reader).write(file, set).forEach(monitor::lost);
        } catch (FileRefusedException e) {
            if (set.pictures().isEmpty()) {
                throw new IOException("its tags cannot be written: " + e.getMessage(), e);
            }
            write(file, new TagSet(set.tags(), List.of()), monitor);
            monitor.lost("its pictures (" + e.getMessage() + ")");
        }
    }
}
