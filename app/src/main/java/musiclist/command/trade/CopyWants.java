package musiclist.command.trade;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import musiclist.base.text.Texts;
import musiclist.catalog.CatalogAlbum;
import musiclist.command.WantList;
import musiclist.search.Library;
import musiclist.work.trade.WantedLine;

/** Keeps what became of each album in a copy, to name the lines of {@code --list} that the copy lacks. */
final class CopyWants {
    /** What became of an album, the best first. A line has the best of its albums. */
    enum Outcome {
        THERE(""),
        FAILED("was not copied in full"),
        NO_ROOM("does not fit"),
        OFFLINE("matches only albums on a disk that is offline"),
        WITHHELD("matches only albums that are not for trade"),
        NO_FILES("matches only albums with no files to copy");

        private final String reason;

        Outcome(String reason) {
            this.reason = reason;
        }
    }

    private final WantList wants;
    private final Library library;
    private final Map<Long, Outcome> outcomes = new HashMap<>();

    CopyWants(WantList wants, Library library) {
        this.wants = wants;
        this.library = library;
    }

    void record(CatalogAlbum album, Outcome outcome) {
        outcomes.put(album.id(), outcome);
    }

    /** Takes whether the copy ran to its end. If not, only the lines that match nothing are known to be missing. */
    List<WantList.Missing> missing(boolean ended) {
        List<WantList.Missing> missing = new ArrayList<>(wants.unmatched());
        for (WantedLine line : ended ? wants.lines() : List.<WantedLine>of()) {
            CatalogAlbum best = Collections.min(line.albums(), Comparator.comparing(this::outcome));
            Outcome outcome = outcome(best);
            if (outcome != Outcome.THERE) {
                String disk = outcome == Outcome.OFFLINE
                        ? " (" + Texts.quoted(library.disk(best).name()) + ")"
                        : "";
                missing.add(new WantList.Missing(line.number(), line.text(), outcome.reason + disk));
            }
        }
        missing.sort(Comparator.comparingInt(WantList.Missing::line));
        return missing;
    }

    private Outcome outcome(CatalogAlbum album) {
        return outcomes.getOrDefault(album.id(), Outcome.NO_FILES);
    }
}
