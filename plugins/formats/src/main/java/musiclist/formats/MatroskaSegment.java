package musiclist.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import musiclist.api.AudioSource;
import musiclist.api.DamagedAudioException;
import org.jspecify.annotations.Nullable;

/** Finds the parts of a Matroska file that describe its audio, without going through the clusters that hold it. */
final class MatroskaSegment {
    static final int INFO = 0x1549A966;
    static final int TRACKS = 0x1654AE6B;
    static final int TAGS = 0x1254C367;
    static final int ATTACHMENTS = 0x1941A469;

    private static final int SEGMENT = 0x18538067;
    private static final int SEEK_HEAD = 0x114D9B74;
    private static final int SEEK = 0x4DBB;
    private static final int SEEK_ID = 0x53AB;
    private static final int SEEK_POSITION = 0x53AC;
    private static final Set<Integer> WANTED = Set.of(INFO, TRACKS, TAGS, ATTACHMENTS, SEEK_HEAD);
    private static final int MOST_PARTS = 32;

    private final EbmlElement segment;
    private final List<EbmlElement> parts = new ArrayList<>();
    private final @Nullable EbmlElement firstCluster;

    MatroskaSegment(AudioSource source, long end) throws IOException {
        segment = find(source, end);
        firstCluster = addUpToCluster(segment.body());
        // The list grows, since one seek head may point to another.
        for (int at = 0; at < parts.size(); at++) {
            if (parts.get(at).id() == SEEK_HEAD) {
                follow(parts.get(at));
            }
        }
        if (parts(TAGS).isEmpty() && (parts(SEEK_HEAD).isEmpty() || !segment.sized())) {
            MatroskaCluster last = lastCluster(cluster -> true);
            if (last != null) {
                addUpToCluster(last.end());
            }
        }
    }

    List<EbmlElement> parts(int id) {
        return parts.stream().filter(part -> part.id() == id).toList();
    }

    EbmlElement require(int id, String name) throws DamagedAudioException {
        if (parts(id).isEmpty()) {
            throw new DamagedAudioException(
                    segment.cutShort()
                            ? "the file is cut short inside its header"
                            : "the Matroska file has no " + name);
        }
        return parts(id).get(0);
    }

    boolean isCutShort() {
        return segment.cutShort();
    }

    /** Returns the size of all from the first cluster on, but for tags and attachments. */
    long audioBytes() {
        long start = firstCluster == null ? segment.end() : firstCluster.start();
        return segment.end()
                - start
                - parts.stream()
                        .filter(part -> part.start() > start)
                        .mapToLong(part -> part.end() - part.start())
                        .sum();
    }

    @Nullable
    EbmlElement firstCluster() {
        return firstCluster;
    }

    @Nullable
    MatroskaCluster lastCluster(Predicate<MatroskaCluster> wanted) throws IOException {
        return firstCluster == null ? null : MatroskaCluster.last(segment, firstCluster.start(), wanted);
    }

    private static EbmlElement find(AudioSource source, long end) throws IOException {
        EbmlElement element = EbmlElement.at(source, source.start(), end);
        for (int count = 0; element != null && count < MOST_PARTS; count++) {
            if (element.id() == SEGMENT) {
                // A recorder that was cut off may leave 0 for the size.
                return element.end() > element.body()
                        ? element
                        : new EbmlElement(source, SEGMENT, element.start(), element.body(), end, false, false);
            }
            element = EbmlElement.at(source, element.end(), end);
        }
        throw new DamagedAudioException("the Matroska file has no segment");
    }

    /** Returns the cluster, if one follows. */
    private @Nullable EbmlElement addUpToCluster(long from) throws IOException {
        EbmlElement element = at(from);
        for (int count = 0; element != null && count < EbmlElement.MOST_CHILDREN; count++) {
            if (element.id() == MatroskaCluster.ID) {
                return element;
            }
            add(element);
            element = at(element.end());
        }
        return null;
    }

    private void follow(EbmlElement seekHead) throws IOException {
        for (EbmlElement seek : seekHead.children(SEEK)) {
            int id = (int) seek.child(SEEK_ID).number(0);
            EbmlElement target = WANTED.contains(id)
                    ? at(segment.body() + seek.child(SEEK_POSITION).number(0))
                    : null;
            if (target != null && target.id() == id) {
                add(target);
            }
        }
    }

    private void add(EbmlElement part) {
        if (WANTED.contains(part.id()) && parts.size() < MOST_PARTS && !parts.contains(part)) {
            parts.add(part);
        }
    }

    private @Nullable EbmlElement at(long position) throws IOException {
        return EbmlElement.at(segment.source(), position, segment.end());
    }
}
