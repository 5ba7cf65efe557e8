package musiclist.work.importing;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import musiclist.album.naming.ArtistName;
import musiclist.album.naming.NameKeys;
import musiclist.base.archive.Archive;
import musiclist.base.files.RealPaths;
import musiclist.base.report.Failure;
import musiclist.base.report.ForwardingMonitor;
import musiclist.base.report.Monitor;
import musiclist.base.text.FileNames;
import musiclist.catalog.CatalogAlbum;
import musiclist.folder.CurrentFolder;
import musiclist.folder.destination.AcceptedNames;
import musiclist.folder.destination.AlbumPlacer;
import musiclist.folder.destination.Placement;
import musiclist.folder.destination.PlacingRequest;
import musiclist.folder.outside.OutsideFolder;
import musiclist.folder.sharing.MovedMarks;
import musiclist.folder.transfer.AlbumTransfer;
import musiclist.folder.transfer.TransferSource;
import musiclist.scan.layout.FoundAlbum;
import musiclist.search.Library;
import org.jspecify.annotations.Nullable;

/** Decides what becomes of each show, as if it were the only one. {@link ConflictingShows} then compares them. */
final class ShowPlanner {
    private final ImportRequest request;
    private final Library mine;
    private final ShowExaminer examiner;
    private final LocalDate today;
    private final Monitor monitor;
    private final CurrentFolder.Lister lister;

    /** The first spelling of each artist in this run, so that a new artist gets one folder. */
    private final Map<String, String> spellings = new HashMap<>();

    ShowPlanner(ImportRequest request, Library mine, ShowExaminer examiner, LocalDate today, Monitor monitor) {
        this.request = request;
        this.mine = mine;
        this.examiner = examiner;
        this.today = today;
        this.monitor = monitor;
        lister = new CurrentFolder.Lister(mine, monitor);
    }

    /** Verifies all shows of a download before it asks about any. Takes the archive that it was unpacked from, if any. */
    List<Arrival> plan(List<ShowFolder> shows, @Nullable Archive archive) {
        List<Supplier<Arrival>> decisions = new ArrayList<>();
        for (ShowFolder show : shows) {
            Map<String, Path> beside = BesideFiles.of(show, shows.size() == 1);
            String count = shows.size() == 1 ? "" : " " + (decisions.size() + 1) + " of " + shows.size() + ",";
            ShowInspection inspection = new ShowInspection(
                    show,
                    beside.values(),
                    examiner,
                    labelled("Verifying" + count + " " + FileNames.display(show.name()) + ", in MB"));
            decisions.add(() -> decide(show, inspection, beside, archive)
                    .noting(inspection.files().notes()));
        }
        return decisions.stream().map(Supplier::get).toList();
    }

    private Arrival decide(
            ShowFolder show, ShowInspection inspection, Map<String, Path> beside, @Nullable Archive archive) {
        monitor.stopIfCancelled();
        String typed = request.artist();
        ExaminedShow examined = inspection.compared(
                typed != null ? ArtistName.parse(typed).name() : ownArtist(show), this::isStillThere);
        if (examined.intactness().state() == Intactness.State.DAMAGED) {
            return Arrival.left(
                    show.from(),
                    examined,
                    ImportStatus.DAMAGED,
                    null,
                    examined.intactness().reason());
        }
        String obstacle = inspection.files().obstacle();
        if (obstacle != null && examined.copies().isEmpty()) {
            return Arrival.left(show.from(), examined, ImportStatus.UNKNOWN, null, obstacle);
        }
        if (examined.artist() == null && examined.copies().isEmpty()) {
            typed = examiner.askArtist(show.from());
            examined = typed == null
                    ? examined
                    : inspection.compared(ArtistName.parse(typed).name(), this::isStillThere);
        }
        if (!examined.copies().isEmpty()) {
            return Arrival.left(
                    show.from(),
                    examined,
                    ImportStatus.HAVE,
                    mine.path(examined.copies().get(0)),
                    "you have this recording");
        }
        if (examined.artist() == null) {
            return Arrival.left(
                    show.from(), examined, ImportStatus.UNKNOWN, null, "nothing names its artist; give --artist NAME");
        }
        try {
            ShowPlacer placer = placer(show, examined.artist(), typed);
            placer.takeAlong(beside);
            AlbumTransfer transfer = placer.transfer(source(show, archive), inspection.results());
            inspection.files().requirePossible(transfer);
            return new Arrival(
                            show.from(),
                            ImportStatus.IMPORTED,
                            FileNames.rawOf(transfer.target()),
                            "",
                            placer.notes(),
                            examined,
                            transfer)
                    .noting(
                            request.move() && show.isLinked()
                                    ? List.of("a link leads to it, so it is copied and not moved")
                                    : List.of());
        } catch (Failure e) {
            return Arrival.left(
                    show.from(),
                    examined,
                    ImportStatus.UNKNOWN,
                    null,
                    show.download().shown(requireNonNull(e.getMessage())));
        }
    }

    private static @Nullable String ownArtist(ShowFolder show) {
        return show.download().artistUnknown(show.main())
                ? null
                : show.main().summary().artist();
    }

    /** A copy on a shelved disk is taken on trust. One that has since been deleted or cut short is no copy. */
    private boolean isStillThere(CatalogAlbum album) {
        if (!mine.online(album)) {
            return true;
        }
        FoundAlbum now = lister.list(album).found();
        return now != null
                && mine.catalog().layers(album).audio().stream()
                        .allMatch(scanned -> now.audio().stream()
                                .anyMatch(file -> file.key().equals(scanned.key())
                                        && file.stamp().size()
                                                >= scanned.stamp().size()));
    }

    private ShowPlacer placer(ShowFolder show, String artist, @Nullable String typed) {
        OutsideFolder download = show.download();
        String first = spellings.computeIfAbsent(NameKeys.of(artist), key -> artist);
        String filedUnder = typed != null && !typed.equals(artist) ? typed : first.equals(artist) ? typed : first;
        Placement placed = new AlbumPlacer(download.library(), mine, today)
                .place(new PlacingRequest(
                        show.main(),
                        request.disk(),
                        request.tidy(),
                        filedUnder,
                        download.isArchive() ? download.path() : null,
                        Map.of()));
        ShowPlacer placer = new ShowPlacer(show, placed, request.tidy());
        if (typed != null) {
            placer.nameArtist(typed);
        }
        placer.keepMarks(new MovedMarks(download.library(), mine, today));
        return placer;
    }

    private TransferSource source(ShowFolder show, @Nullable Archive archive) {
        if (archive == null) {
            return new TransferSource.Unpacked(
                    RealPaths.of(show.path()),
                    show.shared() ? new LooseFiles(show).keys() : null,
                    request.move() && !show.isLinked(),
                    null);
        }
        if (show.shared()) {
            throw new Failure(
                    "the archive mixes these audio files with other albums; unpack it, and import the folder");
        }
        String place = show.place();
        long bytes = archive.entries().stream()
                .filter(entry -> place.isEmpty() || entry.key().startsWith(place + "/"))
                .mapToLong(Archive.Entry::size)
                .sum();
        return new TransferSource.Packed(
                show.download().path(),
                bytes,
                (folder, tick) -> archive.unpack(place, folder, new AcceptedNames(request.disk())::of, tick));
    }

    private Monitor labelled(String label) {
        return new ForwardingMonitor(monitor) {
            @Override
            public void progress(String activity, long done, long total) {
                super.progress(label, done, total);
            }
        };
    }
}
