package musiclist.audio.ogg;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import musiclist.api.AudioSource;
import org.jspecify.annotations.Nullable;

/** The streams that begin together. A chained file is several such links, one behind the other. */
final class OggLink {
    private static final int MAX_STREAMS = 32;

    private final AudioSource file;
    private final List<OggPage> firstPages;
    private long end = -1;
    private @Nullable OggPage lastOfFile;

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
            OggPage last = OggPage.lastIn(file, firstPages.get(0).start(), file.length(), page -> true);
            lastOfFile = last;
            OggPage next = last == null || holds(last) ? null : firstForeignPage(last);
            end = next != null && next.first() ? next.start() : file.length();
        }
        return end;
    }

    /** Returns the last whole page of a stream that states a position, or null. */
    @Nullable
    OggPage lastTimedPage(OggPage first) throws IOException {
        Predicate<OggPage> timed =
                page -> page.serial() == first.serial() && page.granule() >= 0 && page.end() <= file.length();
        long to = end();
        return lastOfFile != null && timed.test(lastOfFile)
                ? lastOfFile
                : OggPage.lastIn(file, first.start(), to, timed);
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
