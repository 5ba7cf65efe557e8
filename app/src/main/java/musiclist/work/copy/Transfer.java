package musiclist.work.copy;

import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import musiclist.api.TagReader;
import musiclist.audio.AudioReader;
import musiclist.base.ffmpeg.Ffmpeg;
import musiclist.base.report.Failure;
import musiclist.base.report.Monitor;
import musiclist.base.text.Counts;
import musiclist.catalog.Catalog;
import musiclist.catalog.Listing;
import musiclist.folder.sharing.Offer;
import musiclist.folder.sharing.Rechecked;
import musiclist.folder.sharing.Rechecker;
import musiclist.scan.Scanner;
import musiclist.search.Library;
import org.jspecify.annotations.Nullable;

/** Plans a copy in full, refuses it if it cannot work, and then carries it out. */
public final class Transfer {
    /** Windows allows 259 characters, with the drive, to programs that do not ask for more. */
    private static final int LONGEST_PATH = 256;

    private final Catalog catalog;
    private final Scanner scanner;
    private final Supplier<List<TagReader>> readers;
    private final Path scratch;
    private final Clock clock;

    /** Takes the folder in which conversions are made. */
    public Transfer(Catalog catalog, Scanner scanner, Supplier<List<TagReader>> readers, Path scratch, Clock clock) {
        this.catalog = catalog;
        this.scanner = scanner;
        this.readers = readers;
        this.scratch = scratch;
        this.clock = clock;
    }

    /** The chooser is asked a second time if albums turn out to have changed since the last scan. */
    public void run(
            Order order,
            Function<Library, List<Listing>> chooser,
            @Nullable Ffmpeg ffmpeg,
            Receiver receiver,
            Monitor monitor) {
        Library before = new Library(catalog.read());
        List<Listing> albums = chooser.apply(before);
        Destination destination = new Destination(order.to(), before, albums);
        Rechecker rechecker = new Rechecker(catalog, scanner);
        Offer offer = order.trade() ? Offer.of(before, albums, rechecker, clock, monitor) : null;
        Rechecked rechecked = offer != null ? offer.rechecked() : rechecker.run(before, albums, monitor);
        Library library = rechecked.library();
        List<Parcel> parcels =
                new CopyPlanner(order, rechecked, offer, monitor).plan(rechecked.stillChosen(albums, chooser));
        if (order.fit() > 0 && !parcels.isEmpty()) {
            parcels = Fit.pick(parcels, order, destination, library, receiver, monitor);
        }
        parcels = Parcel.withArtistsOnce(parcels);
        refuseCollisions(parcels, order, receiver);
        try (DestinationGuard guard = destination.guard()) {
            List<Parcel> online = parcels.stream().filter(Parcel::online).toList();
            prepare(online, order, destination, ffmpeg, monitor);
            parcels.stream()
                    .filter(parcel -> !parcel.online())
                    .forEach(parcel -> reportShelved(parcel, library, destination, receiver));
            Courier.Tools tools = new Courier.Tools(ffmpeg, new AudioReader(readers), scratch);
            new Round(online, receiver, monitor)
                    .run(new Courier(destination, rechecked.disks(), tools, order.dryRun(), monitor), order);
            guard.requireThere();
        }
        if (order.fit() > 0 && order.format() != null) {
            Fit.warnIfExceeded(parcels, order, destination, monitor);
        }
    }

    private static void refuseCollisions(List<Parcel> parcels, Order order, Receiver receiver) {
        List<Delivery> collisions = Collisions.in(parcels);
        if (!collisions.isEmpty()) {
            receiver.collided(collisions);
            throw new Failure(
                    Counts.of(collisions.size(), "file") + " would collide with another, so nothing was copied. "
                            + (order.name() == null
                                    ? "Rename one of each pair, or narrow the query."
                                    : "Add a field such as {number} or {folder} to --name."));
        }
    }

    private static void prepare(
            List<Parcel> parcels, Order order, Destination destination, @Nullable Ffmpeg ffmpeg, Monitor monitor) {
        List<Job> jobs = parcels.stream()
                .flatMap(parcel -> parcel.jobs().stream())
                .filter(job -> job.fault() == null)
                .toList();
        boolean converts = jobs.stream().anyMatch(job -> job.format() != null);
        if (converts && ffmpeg == null) {
            throw new Failure("--as needs ffmpeg, which is not on the PATH. To convert, " + Ffmpeg.HOW_TO_GET + ".");
        }
        List<Item> items = jobs.stream().flatMap(job -> job.items().stream()).toList();
        if (!order.dryRun() && !items.isEmpty()) {
            destination.guard().lock();
            destination.sweep(items);
        }
        destination.requireRoom(items, converts);
        warnOfRemarks(parcels, order, monitor);
    }

    private static void warnOfRemarks(List<Parcel> parcels, Order order, Monitor monitor) {
        Map<String, List<Parcel>> remarks = new LinkedHashMap<>();
        for (Parcel parcel : parcels) {
            Stream<String> tooLong = parcel.items()
                    .filter(item -> !order.keepNames() && item.target().length() > LONGEST_PATH)
                    .map(item -> "with a path too long for many Windows programs");
            Stream.concat(parcel.remarks().stream(), tooLong)
                    .forEach(remark -> remarks.computeIfAbsent(remark, key -> new ArrayList<>())
                            .add(parcel));
        }
        remarks.forEach((remark, about) -> monitor.warn(
                Counts.of(about.size(), "file") + " " + remark + ".\n  " + (about.size() > 1 ? "The first" : "It")
                        + " is in " + about.get(0).album().label()));
    }

    /** An album that an earlier run copied whole needs no disk. */
    private static void reportShelved(Parcel parcel, Library library, Destination destination, Receiver receiver) {
        boolean there = parcel.jobs().stream()
                .allMatch(job -> job.items().stream()
                        .allMatch(item -> destination.has(item)
                                && (job.format() != null || destination.sizeOf(item) == item.bytes())));
        List<Delivery> files = parcel.jobs().stream()
                .flatMap(job -> (there
                                ? job.all(Delivery.Status.PRESENT, "not compared, since its disk is offline")
                                : job.all(Delivery.Status.OFFLINE, null))
                        .stream())
                .toList();
        if (there) {
            receiver.delivered(parcel.album(), files);
        } else {
            receiver.shelved(library.disk(parcel.album()), files);
        }
    }
}
