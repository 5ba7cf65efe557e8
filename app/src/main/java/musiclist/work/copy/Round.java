package musiclist.work.copy;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import musiclist.base.parallel.Workers;
import musiclist.base.report.Monitor;

/** Works through the parcels, and reports each in its turn, whichever thread is first. */
final class Round {
    private record Stop(int number, Job job) {}

    private record Done(int number, List<Delivery> files) {}

    private final List<Parcel> parcels;
    private final Receiver receiver;
    private final Monitor monitor;
    private final Map<Integer, List<Delivery>> waiting = new HashMap<>();
    private final AtomicInteger filesDone = new AtomicInteger();
    private int nextParcel;
    private int nextStop;

    Round(List<Parcel> parcels, Receiver receiver, Monitor monitor) {
        this.parcels = parcels;
        this.receiver = receiver;
        this.monitor = monitor;
    }

    void run(Courier courier, Order order) {
        List<Stop> stops = new ArrayList<>();
        parcels.forEach(parcel -> parcel.jobs().forEach(job -> stops.add(new Stop(stops.size(), job))));
        long total = parcels.stream().flatMap(Parcel::items).count();
        String activity = order.dryRun() ? "Comparing" : order.format() == null ? "Copying" : "Converting";
        Runnable tick = () -> {
            monitor.stopIfCancelled();
            monitor.progress(activity, filesDone.get(), total);
        };
        try {
            new Workers(order.jobs(), monitor)
                    .run(stops, stop -> new Done(stop.number(), courier.carry(stop.job(), tick)), done -> {
                        filesDone.addAndGet(done.files().size());
                        waiting.put(done.number(), done.files());
                        report(false);
                    });
        } finally {
            report(true);
        }
    }

    private void report(boolean ending) {
        while (nextParcel < parcels.size()) {
            Parcel parcel = parcels.get(nextParcel);
            List<Integer> numbers = IntStream.range(
                            nextStop, nextStop + parcel.jobs().size())
                    .boxed()
                    .toList();
            if (!ending && !waiting.keySet().containsAll(numbers)) {
                return;
            }
            List<Delivery> files = new ArrayList<>();
            numbers.forEach(number -> files.addAll(requireNonNullElse(waiting.remove(number), List.of())));
            nextParcel++;
            nextStop += numbers.size();
            if (!files.isEmpty()) {
                receiver.delivered(parcel.album(), files);
            }
        }
    }
}
