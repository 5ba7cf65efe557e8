package musiclist.work.copy;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import musiclist.base.report.Monitor;
import musiclist.base.text.Counts;
import musiclist.search.Library;

/** Picks whole albums to fill a size. The same order gets the same pick, however much of it has been copied. */
final class Fit {
    private Fit() {}

    /** Takes the albums that were begun, then each other one that still fits. Returns them in their own order. */
    static List<Parcel> pick(
            List<Parcel> parcels,
            Order order,
            Destination destination,
            Library library,
            Receiver receiver,
            Monitor monitor) {
        Map<Boolean, List<Parcel>> begun =
                parcels.stream().collect(Collectors.partitioningBy(parcel -> isBegun(parcel, destination)));
        Set<String> taken = new HashSet<>();
        Set<Long> picked = new HashSet<>();
        long used = 0;
        for (Parcel parcel : Stream.of(true, false)
                .flatMap(first -> requireNonNull(begun.get(first)).stream())
                .toList()) {
            Set<String> own = new HashSet<>();
            long room = destination.room(parcel.items().toList(), path -> !taken.contains(path) && own.add(path));
            if (used + room <= order.fit()) {
                used += room;
                taken.addAll(own);
                picked.add(parcel.album().id());
            } else {
                receiver.leftOut(parcel.album(), library.folder(parcel.album()), room);
            }
        }
        Format format = order.format();
        monitor.note(picked.size() + " of " + Counts.of(parcels.size(), "album") + " fit: " + Counts.bytes(used)
                + " of " + Counts.bytes(order.fit())
                + ", in blocks of " + Counts.bytes(destination.block()) + "."
                + (format == null
                        ? ""
                        : "\nThe size of " + format + " is estimated at " + format.estimateInWords() + "."));
        return parcels.stream()
                .filter(parcel -> picked.contains(parcel.album().id()))
                .toList();
    }

    /** The size of a conversion is known only afterwards. */
    static void warnIfExceeded(List<Parcel> parcels, Order order, Destination destination, Monitor monitor) {
        List<Item> made = parcels.stream()
                .flatMap(Parcel::items)
                .filter(destination::has)
                .map(item -> new Item(item.target(), destination.sizeOf(item)))
                .toList();
        long used = destination.room(made, new HashSet<String>()::add);
        if (used > order.fit()) {
            monitor.warn("the conversions came out larger than estimated, so the albums take " + Counts.bytes(used)
                    + ", which is " + Counts.bytes(used - order.fit()) + " more than --fit allows");
        }
    }

    private static boolean isBegun(Parcel parcel, Destination destination) {
        return parcel.jobs().stream().flatMap(job -> job.items().stream()).anyMatch(destination::has);
    }
}
