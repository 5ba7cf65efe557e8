package musiclist.work.copy;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import musiclist.base.report.Monitor;
import musiclist.base.text.Counts;
import musiclist.catalog.CatalogAlbum;
import musiclist.folder.destination.TargetPlace;
import musiclist.folder.sharing.Offer;
import musiclist.folder.sharing.OfferedPart;
import musiclist.folder.sharing.Rechecked;
import musiclist.search.Library;
import org.jspecify.annotations.Nullable;

/** Makes a plan for each chosen album that is to be copied. */
final class CopyPlanner {
    private static final String UNCHECKED =
            "a folder around it or of its copy on another disk was moved, renamed or cannot be listed; scan, and try again";

    private final CopyRequest request;
    private final Rechecked rechecked;
    private final Library library;
    private final @Nullable Offer offer;
    private final Monitor monitor;

    /** The offer is null without {@code --trade}. */
    CopyPlanner(CopyRequest request, Rechecked rechecked, @Nullable Offer offer, Monitor monitor) {
        this.request = request;
        this.rechecked = rechecked;
        this.offer = offer;
        this.monitor = monitor;
        library = rechecked.library();
    }

    List<AlbumCopyPlan> plan(List<CatalogAlbum> chosen) {
        List<CatalogAlbum> albums = withoutBackups(offer == null ? chosen : offered(chosen, offer));
        List<AlbumCopyPlan> plans = new ArrayList<>();
        for (CatalogAlbum album : albums) {
            monitor.stopIfCancelled();
            monitor.progress("Planning", plans.size(), albums.size());
            plans.add(plan(album));
        }
        if (plans.removeIf(plan -> plan.jobs().isEmpty())) {
            monitor.note("Left out " + Counts.of(albums.size() - plans.size(), "album") + " with no files to copy.");
        }
        return plans;
    }

    /** An album that could not be checked stays in the plan, where each of its files fails. */
    private List<CatalogAlbum> offered(List<CatalogAlbum> chosen, Offer offer) {
        offer.noteWithheld(
                chosen.stream().filter(album -> !offer.isUnchecked(album)).toList(), monitor);
        return chosen.stream()
                .filter(album -> !offer.withholds(album) || offer.isUnchecked(album))
                .toList();
    }

    /** Of the same album on several disks, one is enough: the first that can be read. */
    private List<CatalogAlbum> withoutBackups(List<CatalogAlbum> albums) {
        Predicate<CatalogAlbum> readable = album -> library.online(album) && fault(album) == null;
        Map<String, CatalogAlbum> distinct = new LinkedHashMap<>();
        for (CatalogAlbum album : albums) {
            distinct.merge(
                    album.hashes().sizes() + "/" + album.standardPlace(),
                    album,
                    (first, other) -> !readable.test(first) && readable.test(other) ? other : first);
        }
        return List.copyOf(distinct.values());
    }

    private AlbumCopyPlan plan(CatalogAlbum album) {
        OfferedPart part = offer == null ? OfferedPart.whole(library, album) : offer.part(album);
        TargetPlace place = TargetPlace.of(
                album, library, outer -> offer != null && offer.withholdsFolder(library.disk(album), outer));
        return new AlbumCopyPlanner(request, library, part, place, fault(album))
                .plan(offer == null ? null : offer.sideFiles(part));
    }

    private @Nullable String fault(CatalogAlbum album) {
        String fault = rechecked.fault(album);
        return fault == null && offer != null && offer.isUnchecked(album) ? UNCHECKED : fault;
    }
}
