package musiclist.audio.ogg;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import musiclist.api.AudioSource;
import org.jspecify.annotations.Nullable;

/** The streams that begin together. A chained file is several such links, one behind the other. */
final class OggLink {
    private static final int MAX_STREAMS = 32;

    private final AudioSource file;
    private final List<OggPage> firstPages;
    private long end = -1;

    private OggLink(AudioSource file, List<OggPage> firstPages) {
        this.file = file;
        this.firstPages = firstPages;
    }

    /** Returns the link at a position. It has no streams if no page is there. */
    static OggLink at(AudioSource file, long position) throws IOException {
        List<OggPage> pages = new ArrayList<>(1);
        OggPage page = OggPage.at(file, position);
        while (page != null && (pages.isEmpty() || page.first()) && pages.size() < MAX_STREAMS) {
            pages.add(page);
            page = OggPage.at(file, page.end());
        }
        return new OggLink(file, pages);
    }

    /** Returns the first page of the stream whose first packet starts with these bytes, or null. */
    @Nullable
    OggPage firstPage(String magic) throws IOException {
        for (OggPage page : firstPages) {
            if (file.matches(page.body(), magic)) {
                return page;
            }
        }
        return null;
    }

    /** Returns where the next link begins, or else the file's length. */
    long end() throws IOException {
        if (end < 0) {
            OggPage last = OggPage.lastIn(file, firstPages.get(0).start(), file.length());
            OggPage next = last == null || holds(last) ? null : firstForeignPage(last);
            end = next != null && next.first() ? next.start() : file.length();
        }
        return end;
    }

    /** Bisects, since each link has serial numbers of its own. */
    private OggPage firstForeignPage(OggPage foreign) throws IOException {
        OggPage found = foreign;
        long low = firstPages.get(0).end();
        for (long high = foreign.start(); low < high; ) {
            long middle = (low + high) / 2;
            OggPage page = OggPage.firstIn(file, middle, high);
            if (page != null && holds(page)) {
                low = page.end();
            } else {
                found = page == null ? found : page;
                high = middle;
            }
        }
        return found;
    }

    private boolean holds(OggPage page) {
        for (OggPage first : firstPages) {
            if (first.serial() == page.serial()) {
                return true;
            }
        }
        return false;
    }
}
