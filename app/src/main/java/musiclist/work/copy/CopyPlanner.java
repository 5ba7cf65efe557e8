package musiclist.work.copy;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import musiclist.base.report.Monitor;
import musiclist.base.text.Counts;
import musiclist.catalog.Listing;
import musiclist.folder.sharing.Offer;
import musiclist.folder.sharing.OfferedPart;
import musiclist.folder.sharing.Rechecked;
import musiclist.search.Library;
import org.jspecify.annotations.Nullable;

/** Turns the chosen albums into the parcels to copy. */
final class CopyPlanner {
    private static final String UNCHECKED =
            "a folder around it or of its copy on another disk was moved, renamed or cannot be listed; scan, and try again";

    private final Order order;
    private final Rechecked rechecked;
    private final Library library;
    private final @Nullable Offer offer;
    private final Monitor monitor;

    /** The offer is null without {@code --trade}. */
    CopyPlanner(Order order, Rechecked rechecked, @Nullable Offer offer, Monitor monitor) {
        this.order = order;
        this.rechecked = rechecked;
        this.offer = offer;
        this.monitor = monitor;
        library = rechecked.library();
    }

    List<Parcel> plan(List<Listing> chosen) {
        List<Listing> albums = withoutBackups(offer == null ? chosen : offered(chosen, offer));
        List<Parcel> parcels = new ArrayList<>();
        for (Listing album : albums) {
            monitor.stopIfCancelled();
            monitor.progress("Planning", parcels.size(), albums.size());
            parcels.add(pack(album));
        }
        if (parcels.removeIf(parcel -> parcel.jobs().isEmpty())) {
            monitor.note("Left out " + Counts.of(albums.size() - parcels.size(), "album") + " with no files to copy.");
        }
        return parcels;
    }

    /** An album that could not be checked stays in the plan, where each of its files fails. */
    private List<Listing> offered(List<Listing> chosen, Offer offer) {
        offer.noteWithheld(
                chosen.stream().filter(album -> !offer.isUnchecked(album)).toList(), monitor);
        return chosen.stream()
                .filter(album -> !offer.withholds(album) || offer.isUnchecked(album))
                .toList();
    }

    /** Of the same album on several disks, one is enough: the first that is at hand. */
    private List<Listing> withoutBackups(List<Listing> albums) {
        Predicate<Listing> atHand = album -> library.online(album) && fault(album) == null;
        Map<String, Listing> distinct = new LinkedHashMap<>();
        for (Listing album : albums) {
            distinct.merge(
                    album.marks().sizes() + "/" + album.standardPlace(),
                    album,
                    (first, other) -> !atHand.test(first) && atHand.test(other) ? other : first);
        }
        return List.copyOf(distinct.values());
    }

    private Parcel pack(Listing album) {
        OfferedPart part = offer == null ? OfferedPart.whole(library, album) : offer.part(album);
        TargetPlace place = TargetPlace.of(
                album, library, outer -> offer != null && offer.withholdsFolder(library.disk(album), outer));
        return new Packer(order, library, part, place, fault(album)).pack(offer == null ? null : offer.sideFiles(part));
    }

    private @Nullable String fault(Listing album) {
        String fault = rechecked.fault(album);
        return fault == null && offer != null && offer.isUnchecked(album) ? UNCHECKED : fault;
    }
}
