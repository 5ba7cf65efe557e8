package musiclist.work.copy.convert;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import musiclist.api.Tag;
import musiclist.audio.block.FileRefusedException;
import musiclist.audio.block.Picture;
import musiclist.audio.names.TagNames;
import musiclist.audio.rewrite.TagSet;
import musiclist.audio.rewrite.TagSets;
import musiclist.audio.source.PluginContainer;
import musiclist.base.ffmpeg.Ffmpeg;
import musiclist.base.text.FileNames;
import musiclist.decode.input.Gapless;
import musiclist.decode.input.SourceAudio;
import org.jspecify.annotations.Nullable;

/** The tags and pictures of one source, and what becomes of them in each file that is made of it. */
final class SourceTags {
    /** What a conversion does to the audio, apart from encoding it. */
    enum Change {
        NONE,
        MIXED_DOWN,
        FOR_CD
    }

    private final ConversionSource source;
    private final OutputFormat format;
    private final Converter.Tools tools;
    private final SourceMonitor monitor;
    private final TagSet own;
    private final SourceAudio input;
    private final Emphasis emphasis;
    private @Nullable List<Picture> pictures;

    /** Takes any item of the source. */
    SourceTags(ConversionSource source, OutputFile item, Converter.Tools tools, SourceMonitor monitor)
            throws IOException {
        this.source = source;
        this.tools = tools;
        this.monitor = monitor;
        format = source.format();
        own = new TagSets(tools.reader()).read(source.file(), item.tags().charset());
        own.unread().forEach(monitor::lost);
        if (hasFurtherAudioTracks()) {
            monitor.lost("its audio tracks after the first");
        }
        if (source.audio().stream() == null) {
            monitor.lost("any tags of its own, as ml cannot read this format");
        } else if (source.audio().problem() != null) {
            monitor.warn(source.audio().problem());
        }
        String itunes = own.values(Gapless.ITUNES_TAG).stream().findFirst().orElse(null);
        input = SourceAudio.of(source.file(), source.audio().stream(), itunes, monitor::warn);
        emphasis = new Emphasis(own, tools.reader().examine(source.file()).flacBlocks(), input.preEmphasis());
    }

    /** Returns how ffmpeg must read the source, which depends on its tags. */
    SourceAudio input() {
        return input;
    }

    boolean isEmphasized(OutputFile item) {
        return emphasis.isIn(item);
    }

    /** Returns the tags for an item. The older ones count where the source has none of their name. */
    TagSet of(OutputFile item, String mark, Change change, List<Tag> older) {
        List<Tag> known = new ArrayList<>(own.tags());
        older.stream()
                .filter(tag -> own.values(TagNames.own(tag.name())).isEmpty())
                .forEach(known::add);
        boolean sameSamples = format.isLossless() && change == Change.NONE;
        List<Tag> tags = new ArrayList<>(List.of(new Tag(SourceDigestTag.TAG, mark, false)));
        tags.addAll(item.tags().over(StaleTags.removed(known, item, sameSamples, monitor::lost), item.span() != null));
        if (isEmphasized(item)) {
            stateEmphasis(tags);
        }
        if (item.tags().cue().gain() && (item.span() != null || tags.stream().noneMatch(GainTags::isTag))) {
            monitor.lost("the gain values of its cue sheet");
        }
        boolean stale = change != Change.NONE || (isEmphasized(item) && !format.isLossless());
        if (stale && tags.removeIf(GainTags::isTag)) {
            monitor.lost("its gain tags, as the " + (change == Change.FOR_CD ? "audio" : "loudness") + " has changed");
        }
        if (pictures == null) {
            pictures = ConversionCover.picturesOf(source, own, tools.ffmpeg(), monitor);
        }
        return new TagSet(GainTags.inFormOf(format, tags, monitor::lost), pictures);
    }

    /** Writes tags into a new file, and notes what it cannot hold. */
    void write(Path file, TagSet set) throws IOException {
        try {
            new TagSets(tools.reader()).write(file, set).forEach(monitor::lost);
        } catch (FileRefusedException e) {
            if (set.pictures().isEmpty()) {
                throw new IOException("its tags cannot be written: " + e.getMessage(), e);
            }
            write(file, new TagSet(set.tags(), List.of()));
            monitor.lost("its pictures (" + e.getMessage() + ")");
        }
    }

    private boolean hasFurtherAudioTracks() throws IOException {
        Ffmpeg ffmpeg = tools.ffmpeg();
        return ffmpeg != null
                && PluginContainer.isNamedBy(FileNames.nameOf(source.file()))
                && ffmpeg.findsSecondAudioTrack(source.file(), monitor);
    }

    private void stateEmphasis(List<Tag> tags) {
        tags.removeIf(Emphasis::isTag);
        if (!format.isLossless()) {
            monitor.warn("its pre-emphasis was undone, since players of " + format + " do not undo it");
            return;
        }
        tags.add(new Tag(Emphasis.TAG, Emphasis.YES, false));
        if (format == OutputFormat.WAV || source.settings().cd()) {
            monitor.warn("it has pre-emphasis, which only a tag says: set that flag when you burn it");
        }
    }
}
