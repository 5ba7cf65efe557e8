package musiclist.work.importing;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import musiclist.album.naming.SideFileKind;
import musiclist.audio.AudioReader;
import musiclist.base.archive.Archive;
import musiclist.base.archive.ArchiveFailure;
import musiclist.base.files.FreeSpace;
import musiclist.base.report.Failure;
import musiclist.base.report.Monitor;
import musiclist.base.text.Counts;
import musiclist.base.text.FileNames;
import musiclist.base.text.Texts;
import musiclist.folder.outside.OutsideFolder;
import musiclist.folder.outside.OutsideReader;
import musiclist.search.Library;
import org.jspecify.annotations.Nullable;

/** Goes through the downloads of one import, and says what becomes of each. It changes nothing. */
public final class ImportPlanner {
    /**
     * The plan.
     *
     * @param problems the paths that could not be read or that hold no audio, each as a message
     */
    public record Result(List<Arrival> arrivals, List<String> problems) {}

    private final ImportRequest request;
    private final OutsideReader reader;
    private final Library mine;
    private final Monitor monitor;
    private final ShowPlanner shows;
    private final List<Arrival> arrivals = new ArrayList<>();
    private final List<String> problems = new ArrayList<>();

    public ImportPlanner(
            ImportRequest request,
            OutsideReader reader,
            Library mine,
            ShowExaminer examiner,
            LocalDate today,
            Monitor monitor) {
        this.request = request;
        this.reader = reader;
        this.mine = mine;
        this.monitor = monitor;
        shows = new ShowPlanner(request, mine, examiner, today, monitor);
    }

    /** Throws a failure if a path is not there or is no download. */
    public Result plan() {
        Predicate<Path> audio = reader.audioTest(mine);
        Map<List<Object>, List<Path>> groups = new LinkedHashMap<>();
        for (Path path : DownloadPaths.of(request.paths(), request.disk(), mine, audio)) {
            boolean track = audio.test(path);
            groups.computeIfAbsent(
                            List.of(track, track ? OutsideReader.albumFolderOf(path) : path),
                            first -> new ArrayList<>())
                    .add(path);
        }
        for (List<Path> group : groups.values()) {
            if (group.size() == 1 || !addAsOneShow(group)) {
                group.forEach(this::addNamed);
            }
        }
        return new Result(ConflictingShows.settle(arrivals, request.tidy()), problems);
    }

    /** Takes audio files of one folder. Returns false if nothing shows that they belong together. */
    private boolean addAsOneShow(List<Path> files) {
        try (OutsideFolder download = reader.openFiles(files, mine, monitor)) {
            List<ShowFolder> found = ShowFolders.in(download);
            if (found.size() != 1 || !new LooseFiles(found.get(0)).areOneAlbum()) {
                return false;
            }
            addShows(download, found, null);
        } catch (Failure e) {
            problems.add(requireNonNull(e.getMessage()));
        }
        return true;
    }

    private void addNamed(Path path) {
        int before = arrivals.size();
        try {
            add(path);
            if (arrivals.size() == before) {
                problems.add("there is no audio in " + FileNames.display(path));
            }
        } catch (Failure e) {
            problems.add(requireNonNull(e.getMessage()));
        }
    }

    private void add(Path path) {
        String name = FileNames.nameOf(path);
        if (Files.isRegularFile(path) && UnfinishedFiles.matches(name)) {
            boolean inShow = AudioReader.isAudioExtension(FileNames.extension(UnfinishedFiles.finished(name)));
            arrivals.add(Arrival.unread(
                    inShow ? requireNonNull(path.getParent()) : path,
                    ImportStatus.DAMAGED,
                    UnfinishedFiles.describe(name)));
        } else if (Archive.isArchive(path)) {
            addArchive(path);
        } else {
            addUnpacked(path);
        }
    }

    private void addUnpacked(Path path) {
        Set<Path> taken = new HashSet<>();
        try (OutsideFolder download = open(path)) {
            List<ShowFolder> found = ShowFolders.in(download);
            for (ShowFolder show : found) {
                (show.shared() ? new LooseFiles(show).keys() : List.of(""))
                        .forEach(key -> taken.add(FileNames.resolve(show.path(), key)));
            }
            addShows(download, found, null);
        }
        if (Files.isDirectory(path)) {
            mine.catalog().disks().stream().filter(mine::online).forEach(disk -> taken.add(disk.root()));
            OtherDownloads.in(path, taken::contains, monitor).forEach(this::add);
        }
    }

    private OutsideFolder open(Path path) {
        return DownloadPaths.needsParent(path)
                ? reader.openInParent(path, mine, monitor)
                : reader.open(path, mine, monitor);
    }

    private void addArchive(Path file) {
        try {
            Archive archive = Archive.open(file, monitor::stopIfCancelled);
            requireRoom(archive);
            try (OutsideFolder download = reader.open(file, mine, monitor)) {
                List<ShowFolder> found = ShowFolders.in(download);
                if (found.isEmpty()
                        && archive.entries().stream()
                                .anyMatch(entry -> SideFileKind.of(entry.key()) == SideFileKind.VIDEO)) {
                    monitor.note("Passed over " + FileNames.display(file)
                            + ", which holds video and no audio. If that is a show, unpack it first.");
                }
                addShows(download, found, archive);
            }
        } catch (ArchiveFailure e) {
            arrivals.add(Arrival.unread(file, e.damaged() ? ImportStatus.DAMAGED : ImportStatus.UNKNOWN, e.reason()));
        } catch (Failure e) {
            arrivals.add(Arrival.unread(file, ImportStatus.UNKNOWN, requireNonNull(e.getMessage())));
        }
    }

    private void requireRoom(Archive archive) {
        try {
            long free = FreeSpace.of(Files.getFileStore(request.disk().root()));
            if (archive.bytes() > free
                    && archive.entries().stream()
                            .anyMatch(entry -> AudioReader.isAudioExtension(FileNames.extension(entry.key())))) {
                throw new Failure("it unpacks to " + Counts.bytes(archive.bytes()) + ", and only " + Counts.bytes(free)
                        + " are free on the disk " + Texts.quoted(request.disk().name()));
            }
        } catch (IOException e) {
            throw Failure.of("measure the free space of " + request.disk().shownPath(), e);
        }
    }

    private void addShows(OutsideFolder download, List<ShowFolder> found, @Nullable Archive archive) {
        problems.addAll(download.problems());
        download.skipped().stream()
                .filter(folder ->
                        found.stream().noneMatch(show -> show.skipped().contains(folder)))
                .forEach(folder -> monitor.note("Passed over " + folder + ", as a scan would. To import it, name it."));
        BesideFiles.leftAround(found).stream()
                .collect(Collectors.groupingBy(
                        file -> FileNames.parentOf(FileNames.rawOf(file)),
                        TreeMap::new,
                        Collectors.mapping(FileNames::nameOf, Collectors.joining(", "))))
                .forEach((folder, names) ->
                        monitor.note("These files in " + FileNames.displayPath(download.shown(folder))
                                + " belong to no single show, and stay there: " + names));
        arrivals.addAll(shows.plan(found, archive));
    }
}
