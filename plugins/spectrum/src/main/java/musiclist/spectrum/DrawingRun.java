package musiclist.spectrum;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.BiConsumer;
import musiclist.api.ChosenAlbum;
import musiclist.api.CommandRun;
import musiclist.api.Track;
import org.jspecify.annotations.Nullable;

/** Draws the files of all albums on several threads, and hands on the results in the order of the tracks. */
final class DrawingRun {
    private static final long BYTES_FOR_A_THREAD = 64L << 20;

    private final CommandRun run;
    private final Path output;
    private final long totalSeconds;
    private final DoubleAdder doneSeconds = new DoubleAdder();

    /** What ended the run early: Ctrl-C, or a picture that could not be written. */
    private final AtomicReference<@Nullable Throwable> stop = new AtomicReference<>();

    /** The work on an album, with a job for each file. */
    private record AlbumJobs(AlbumTracks album, List<CompletableFuture<List<TrackSpectrum>>> files) {
        List<TrackSpectrum> results() {
            return files.stream()
                    .flatMap(file -> file.join().stream())
                    .sorted(Comparator.comparingInt(result -> album.tracks().indexOf(result.track())))
                    .toList();
        }

        void awaitEnd() {
            files.forEach(file -> file.exceptionally(e -> List.of()).join());
        }
    }

    DrawingRun(CommandRun run, Path output) {
        this.run = run;
        this.output = output;
        totalSeconds = Math.round(run.albums().stream()
                .flatMap(album -> AlbumTracks.of(album).tracks().stream())
                .mapToDouble(track -> track.seconds() == null ? 0 : track.seconds())
                .sum());
    }

    /** Returns or throws only after every thread has finished. */
    void draw(int jobs, BiConsumer<AlbumTracks, List<TrackSpectrum>> results) throws IOException {
        int threads = threads(jobs);
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        Deque<AlbumJobs> started = new ArrayDeque<>();
        Iterator<ChosenAlbum> albums = run.albums().iterator();
        try {
            while (albums.hasNext() || !started.isEmpty()) {
                while (albums.hasNext() && started.size() <= 2 * threads) {
                    started.add(submit(AlbumTracks.of(albums.next()), pool));
                }
                results.accept(started.getFirst().album(), started.getFirst().results());
                started.removeFirst();
            }
        } catch (CompletionException e) {
            rethrow(stop.get());
        } finally {
            stop.compareAndSet(null, new CancellationException());
            started.forEach(AlbumJobs::awaitEnd);
            pool.shutdown();
        }
    }

    /** Counts audio as analysed, and ends the calling thread's work if the run has stopped. */
    void advance(double seconds) {
        if (stop.get() != null) {
            throw new CancellationException();
        }
        doneSeconds.add(seconds);
        run.progress("Drawing spectra", Math.min(totalSeconds, doneSeconds.longValue()), totalSeconds);
    }

    /** Writes a track's picture and returns its path. A failure stops the run, since the next would fail too. */
    Path write(AlbumTracks album, Track track, byte[] picture) {
        Path file = PictureNames.place(output, album, track);
        try {
            run.write(file, picture);
            return file;
        } catch (IOException | RuntimeException e) {
            stop.compareAndSet(null, e);
            throw new CancellationException();
        }
    }

    private AlbumJobs submit(AlbumTracks album, ExecutorService pool) {
        return new AlbumJobs(
                album,
                album.byFile().entrySet().stream()
                        .map(file -> CompletableFuture.supplyAsync(
                                () -> drawFile(album, file.getKey(), file.getValue()), pool))
                        .toList());
    }

    private List<TrackSpectrum> drawFile(AlbumTracks album, String key, List<Track> tracks) {
        try {
            advance(0);
            return new FileDrawing(this, album, tracks).draw(key);
        } catch (RuntimeException | Error e) {
            stop.compareAndSet(null, e);
            throw e;
        }
    }

    private static void rethrow(@Nullable Throwable cause) throws IOException {
        if (cause instanceof IOException failure) {
            throw failure;
        }
        if (cause instanceof RuntimeException failure) {
            throw failure;
        }
        throw new IllegalStateException(cause);
    }

    /** Returns the number asked for, or fewer if the memory does not hold so many. */
    private static int threads(int jobs) {
        return (int) Math.max(1, Math.min(jobs, Runtime.getRuntime().maxMemory() / BYTES_FOR_A_THREAD));
    }
}
