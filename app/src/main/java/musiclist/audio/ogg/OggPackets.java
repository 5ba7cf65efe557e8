package musiclist.audio.ogg;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import musiclist.api.AudioSource;
import musiclist.api.DamagedAudioException;
import musiclist.api.OggStream;
import musiclist.audio.source.Findings;
import musiclist.audio.source.Ranges;
import musiclist.audio.source.TagText;
import org.jspecify.annotations.Nullable;

/** The packets of one logical stream, found as far as they are asked for. */
public final class OggPackets implements OggStream {
    private static final int MAX_STREAMS = 32;
    private static final int MAX_PAGES = 100_000;
    private static final int STRIDE = 16 << 10;
    private static final int MAX_GAP = 64 << 10;

    private final AudioSource file;
    private final int serial;
    private final List<OggPacket> packets = new ArrayList<>();
    private @Nullable OggPacket unfinished;
    private long nextPage;
    private int pages;

    private OggPackets(AudioSource file, long position, int serial) {
        this.file = file;
        this.nextPage = position;
        this.serial = serial;
    }

    /** Returns the stream whose first packet starts with these bytes, or null. */
    public static @Nullable OggStream find(AudioSource file, String magic) throws IOException {
        long at = file.start();
        for (int count = 0; count < MAX_STREAMS; count++) {
            OggPage page = OggPage.at(file, at);
            if (page == null || (count > 0 && !page.first())) {
                break;
            }
            if (file.matches(page.body(), magic)) {
                return new OggPackets(file, at, page.serial());
            }
            at = page.end();
        }
        return null;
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
    public long lastGranule() throws IOException {
        for (long end = file.length(); end > file.start(); end -= STRIDE) {
            long from = Math.max(file.start(), end - STRIDE);
            // Three bytes more, for a page mark that begins at the very end.
            ByteBuffer bytes = Ranges.upTo(file, from, (int) (end - from) + 3, file.length());
            for (int at = (int) (end - from) - 1; at >= 0; at--) {
                boolean marked = bytes.get(at) == 'O' && at + 4 <= bytes.limit() && bytes.getInt(at) == 0x4F676753;
                OggPage page = marked ? OggPage.at(file, from + at) : null;
                if (page != null && page.serial() == serial && page.granule() >= 0 && page.end() <= file.length()) {
                    return page.granule();
                }
            }
        }
        return 0;
    }

    private OggPacket load(int index) throws IOException {
        while (index >= packets.size() || (index == packets.size() - 1 && unfinished != null)) {
            OggPage page = pages++ < MAX_PAGES && packets.size() < Findings.MAX_ITEMS ? following() : null;
            if (page == null) {
                break;
            }
            if (page.serial() == serial) {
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
    private @Nullable OggPage following() throws IOException {
        OggPage page = OggPage.at(file, nextPage);
        if (page != null || nextPage >= file.length()) {
            return page;
        }
        ByteBuffer bytes = Ranges.upTo(file, nextPage, MAX_GAP, file.length());
        int gap = TagText.latin1(bytes, 0, bytes.limit()).indexOf("OggS\0");
        return gap < 0 ? null : OggPage.at(file, nextPage + gap);
    }

    private void split(OggPage page) {
        long from = page.body();
        long size = 0;
        int segments = page.lacing().limit();
        for (int at = 0; at < segments; at++) {
            int segment = Ranges.u8(page.lacing(), at);
            size += segment;
            if (segment < 255 || at == segments - 1) {
                OggPacket packet = unfinished;
                if (packet == null) {
                    packet = new OggPacket(file);
                    packets.add(packet);
                }
                packet.append(from, size);
                unfinished = segment < 255 ? null : packet;
                from += size;
                size = 0;
            }
        }
    }
}
