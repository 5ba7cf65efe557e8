package musiclist.formats;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import musiclist.api.AudioContent;
import musiclist.api.AudioSource;
import musiclist.api.DamagedAudioException;
import musiclist.api.HostParsers;
import musiclist.api.TagReader;
import org.pf4j.Extension;

/** Audio in Matroska (RFC 9559), and in WebM, which is a part of it. */
@Extension
public final class MatroskaReader implements TagReader {
    static final String MAGIC = "\32E\337\243";

    private static final int TICK = 0x2AD7B1;
    private static final int DURATION = 0x4489;
    private static final int TITLE = 0x7BA9;
    private static final int ATTACHED_FILE = 0x61A7;
    private static final int MEDIA_TYPE = 0x4660;
    private static final long DEFAULT_TICK_NANOS = 1_000_000;

    /** How far a measured length may be from the true one, since the last frame counts as full. */
    private static final double SLACK_SECONDS = 0.5;

    /** No recording is as long as a year. */
    private static final double MOST_SECONDS = 366 * 86_400;

    @Override
    public String name() {
        return "Matroska";
    }

    @Override
    public Set<String> extensions() {
        return Set.of("mka", "weba");
    }

    @Override
    public boolean recognizes(AudioSource source, HostParsers parsers) throws IOException {
        return source.matches(source.start(), MAGIC);
    }

    @Override
    public AudioContent read(AudioSource source, HostParsers parsers) throws IOException {
        MatroskaSegment segment = new MatroskaSegment(source, parsers.audioEnd());
        MatroskaTrack track = MatroskaTrack.first(segment.require(MatroskaSegment.TRACKS, "list of tracks"));
        EbmlElement info = segment.require(MatroskaSegment.INFO, "segment information");
        if (segment.isCutShort()) {
            parsers.report(new DamagedAudioException(SampleFormat.CUT_SHORT));
        }
        List<MatroskaTagGroup> tags = MatroskaTagGroup.of(segment.parts(MatroskaSegment.TAGS), track.uid());
        return new AudioContent(
                track.stream(segment, seconds(segment, info, track), parsers),
                MatroskaTags.blocks(tags, info.child(TITLE), track.name()),
                hasPicture(segment));
    }

    /**
     * A live stream states no length. That of other files is the end of their longest track, and so too long for a
     * shorter track, or for one that does not begin at the time 0.
     */
    private static double seconds(MatroskaSegment segment, EbmlElement info, MatroskaTrack track) throws IOException {
        double tick = info.child(TICK).number(DEFAULT_TICK_NANOS) / 1e9;
        double seconds = info.child(DURATION).decimal() * tick;
        EbmlElement first = segment.firstCluster();
        if (first != null
                && (seconds == 0
                        || (!segment.isCutShort()
                                && (!track.isAlone() || MatroskaCluster.timeOf(first) * tick > SLACK_SECONDS)))) {
            MatroskaCluster last = segment.lastCluster(
                    cluster -> !cluster.blocksOf(track.number()).isEmpty());
            double measured = last == null ? 0 : last.ticksSince(MatroskaCluster.read(first), track.number()) * tick;
            seconds = seconds > 0 && Math.abs(seconds - measured) <= SLACK_SECONDS ? seconds : measured;
        }
        return seconds > 0 && seconds < MOST_SECONDS ? seconds : 0;
    }

    private static boolean hasPicture(MatroskaSegment segment) throws IOException {
        for (EbmlElement attachments : segment.parts(MatroskaSegment.ATTACHMENTS)) {
            for (EbmlElement file : attachments.children(ATTACHED_FILE)) {
                if (file.child(MEDIA_TYPE).text().startsWith("image/")) {
                    return true;
                }
            }
        }
        return false;
    }
}
