package musiclist.audio.ogg;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import musiclist.api.AudioSource;
import musiclist.api.DamagedAudioException;
import musiclist.api.OggStream;
import musiclist.audio.source.Findings;
import musiclist.audio.source.Ranges;
import org.jspecify.annotations.Nullable;

/** The packets of one logical stream, found as far as they are asked for. */
public final class OggPackets implements OggStream {
    private static final int MAX_LINKS = 1000;
    private static final int MAX_PAGES = 100_000;
    private static final int MAX_GAP = 64 << 10;

    private final AudioSource file;
    private final String magic;
    private final OggLink link;
    private final int linksBefore;
    private final OggPage firstPage;
    private final List<OggPacket> packets = new ArrayList<>();
    private @Nullable OggPacket unfinished;
    private long nextPage;
    private int pages;

    private OggPackets(AudioSource file, String magic, OggLink link, int linksBefore, OggPage firstPage) {
        this.file = file;
        this.magic = magic;
        this.link = link;
        this.linksBefore = linksBefore;
        this.firstPage = firstPage;
        this.nextPage = firstPage.start();
    }

    /** Returns the stream whose first packet starts with these bytes, or null. */
    public static @Nullable OggStream find(AudioSource file, String magic) throws IOException {
        return find(file, magic, file.start(), 0);
    }

    private static @Nullable OggStream find(AudioSource file, String magic, long position, int linksBefore)
            throws IOException {
        OggLink link = OggLink.at(file, position);
        OggPage first = link.firstPage(magic);
        return first == null ? null : new OggPackets(file, magic, link, linksBefore, first);
    }

    @Override
    public AudioSource packet(int index) throws IOException {
        return load(index);
    }

    @Override
    public long bytesAfter(int index) throws IOException {
        return file.length() - load(index).end();
    }

    @Override
    public long granules(int longestPacket) throws IOException {
        // The head first, so that the disk moves one way.
        long start = startGranule(longestPacket);
        OggPage last = link.lastTimedPage(firstPage);
        return last == null ? 0 : last.granule() - (start <= last.granule() ? start : 0);
    }

    @Override
    public @Nullable OggStream next() throws IOException {
        return linksBefore + 1 < MAX_LINKS ? find(file, magic, link.end(), linksBefore + 1) : null;
    }

    /** A recording of a broadcast starts in mid-stream, so its positions do not count from 0. */
    private long startGranule(int longestPacket) throws IOException {
        OggPage first = timedPage(firstPage.end());
        if (first == null || longestPacket <= 0 || first.granule() <= (long) first.packets() * longestPacket) {
            return 0;
        }
        OggPage second = timedPage(first.end());
        if (second == null) {
            return 0;
        }
        long packet = (second.granule() - first.granule()) / Math.max(1, second.packets());
        return first.granule() - first.packets() * Math.max(0, Math.min(packet, longestPacket));
    }

    /** Returns the next page on which audio ends. The headers have the position 0. */
    private @Nullable OggPage timedPage(long from) throws IOException {
        OggPage page = following(from);
        for (int count = 0; page != null && count < MAX_PAGES; count++) {
            if (page.serial() == firstPage.serial() && page.granule() > 0) {
                return page;
            }
            page = following(page.end());
        }
        return null;
    }

    private OggPacket load(int index) throws IOException {
        while (index >= packets.size() || (index == packets.size() - 1 && unfinished != null)) {
            OggPage page = pages++ < MAX_PAGES && packets.size() < Findings.MAX_ITEMS ? following(nextPage) : null;
            if (page == null) {
                break;
            }
            if (page.serial() == firstPage.serial()) {
                split(page);
            }
            nextPage = page.end();
        }
        if (index >= packets.size()) {
            throw new DamagedAudioException("the Ogg stream ends inside its headers");
        }
        return packets.get(index);
    }

    /** Some taggers shrink a page in place and leave a gap behind it. */
    private @Nullable OggPage following(long position) throws IOException {
        OggPage page = OggPage.at(file, position);
        return page != null ? page : OggPage.firstIn(file, position, Math.min(position + MAX_GAP, file.length()));
    }

    private void split(OggPage page) {
        long from = page.body();
        long size = 0;
        int segments = page.lacing().limit();
        for (int at = 0; at < segments; at++) {
            int segment = Ranges.u8(page.lacing(), at);
            size += segment;
            if (segment < OggPage.FULL || at == segments - 1) {
                OggPacket packet = unfinished;
                if (packet == null) {
                    packet = new OggPacket(file);
                    packets.add(packet);
                }
                packet.append(from, size);
                unfinished = segment < OggPage.FULL ? null : packet;
                from += size;
                size = 0;
            }
        }
    }
}
