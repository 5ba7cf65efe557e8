package musiclist.work.importing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import musiclist.album.resolve.Location;
import musiclist.base.text.FileNames;
import musiclist.folder.destination.Placement;
import musiclist.folder.destination.TakenPlaces;
import musiclist.folder.transfer.AlbumTransfer;

/** Settles the shows of one run that are the same recording or want the same place, and those whose place is taken. */
final class ConflictingShows {
    private final TakenPlaces places = new TakenPlaces(Set.of());
    private final List<Arrival> accepted = new ArrayList<>();

    private final String advice;

    private ConflictingShows(boolean tidy) {
        advice = tidy ? "; without --tidy it keeps its own name" : "; rename one of them";
    }

    /** Keeps the order. Of two with the same audio, the one with more files wins, and then a folder over an archive. */
    static List<Arrival> settle(List<Arrival> arrivals, boolean tidy) {
        ConflictingShows conflicts = new ConflictingShows(tidy);
        List<Arrival> settled = new ArrayList<>(arrivals);
        IntStream.range(0, arrivals.size())
                .boxed()
                .filter(at -> arrivals.get(at).transfer() != null)
                .sorted(Comparator.comparing(
                        arrivals::get,
                        Comparator.comparingInt(
                                        (Arrival one) -> -showOf(one).audio().size())
                                .thenComparing(Arrival::isInArchive)))
                .forEachOrdered(at -> settled.set(at, conflicts.settle(arrivals.get(at))));
        return settled;
    }

    private Arrival settle(Arrival arrival) {
        ExaminedShow show = showOf(arrival);
        for (Arrival other : accepted) {
            if (showOf(other).contains(show)) {
                return Arrival.left(
                        arrival.from(),
                        show,
                        ImportStatus.HAVE,
                        other.path(),
                        "the same recording is in " + FileNames.displayPath(other.from()));
            }
        }
        AlbumTransfer transfer = requireNonNull(arrival.transfer());
        Location folder =
                new Location(transfer.folder(), Location.Kind.FOLDER, null, FileNames.lastName(transfer.folder()));
        String obstacle = places.claim(new Placement(transfer.disk(), folder, null, Map.of(), List.of(), List.of()));
        if (obstacle != null) {
            return Arrival.left(arrival.from(), show, ImportStatus.EXISTS, arrival.path(), obstacle + advice);
        }
        accepted.add(arrival);
        return arrival;
    }

    private static ExaminedShow showOf(Arrival arrival) {
        return requireNonNull(arrival.show());
    }
}
