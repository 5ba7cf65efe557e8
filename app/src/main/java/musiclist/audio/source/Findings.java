package musiclist.audio.source;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import musiclist.api.DamagedAudioException;
import musiclist.api.StreamInfo;
import musiclist.api.TagBlock;
import org.jspecify.annotations.Nullable;

/** Collects what the readers find in one file, so that it is kept if a reader throws at damage. */
public final class Findings {
    /** The limit for one text tag, in bytes. */
    public static final int MAX_TEXT = 1 << 20;

    /** More values, chunks or blocks than this in one structure are taken for damage. */
    public static final int MAX_ITEMS = 10_000;

    private static final int MAX_ALL_TEXT = 8 * MAX_TEXT;
    private static final int TAG_OVERHEAD = 64;

    private final List<TagBlock> blocks = new ArrayList<>(2);
    private @Nullable StreamInfo stream;
    private @Nullable String problem;
    private @Nullable String problemWithoutAudio;
    private boolean cover;
    private boolean irregular;
    private long text;
    private final @Nullable InspectionData inspection;

    public Findings() {
        this(null);
    }

    /** With inspection data, the readers gather every tag and not only those with text that the catalog may use. */
    public Findings(@Nullable InspectionData inspection) {
        this.inspection = inspection;
    }

    public @Nullable InspectionData inspection() {
        return inspection;
    }

    /** Keeps the stream properties, with a length that is no number or negative as unknown. */
    public void stream(StreamInfo info) {
        boolean sane = info.seconds() >= 0 && Double.isFinite(info.seconds());
        stream = sane
                ? info
                : new StreamInfo(
                        info.format(),
                        0,
                        0,
                        info.sampleRate(),
                        info.channels(),
                        info.bits(),
                        info.lossless(),
                        info.audioBytes(),
                        info.fingerprint());
    }

    public @Nullable StreamInfo stream() {
        return stream;
    }

    /** Adds a block of tags. Earlier blocks take precedence. */
    public void add(TagBlock block) {
        blocks.add(block);
        cover |= block.cover();
    }

    public List<TagBlock> blocks() {
        return blocks;
    }

    public void cover() {
        cover = true;
    }

    public boolean hasCover() {
        return cover;
    }

    /** Notes a problem. The first one stays, since later ones tend to follow from it. */
    public void problem(String message) {
        if (problem == null) {
            problem = message;
        }
    }

    public void problem(DamagedAudioException damage) {
        problem(requireNonNullElse(damage.getMessage(), "the file is damaged"));
    }

    public @Nullable String problem() {
        return stream == null && problemWithoutAudio != null ? problemWithoutAudio : problem;
    }

    public void cutShort() {
        problem(KnownProblem.CUT_SHORT.message());
    }

    /** Notes a wrong size or a rare form. It is not reported, but the file is not given to jaudiotagger. */
    public void irregular() {
        irregular = true;
    }

    public boolean isRegular() {
        return problem == null && !irregular;
    }

    /** Notes a problem that is reported only if no reader finds the audio. */
    public void problemWithoutAudio(String message) {
        problemWithoutAudio = message;
    }

    /** Returns whether a text tag of this size may be read, and otherwise notes the problem. */
    public boolean admits(String name, long bytes) {
        if (bytes > MAX_TEXT) {
            problem("the tag " + name + " is larger than the limit of 1 MB");
            return false;
        }
        text += bytes + TAG_OVERHEAD;
        if (text > MAX_ALL_TEXT) {
            problem("the text tags together are larger than the limit of 8 MB");
        }
        return text <= MAX_ALL_TEXT;
    }
}
