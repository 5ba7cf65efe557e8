package musiclist.work.moving;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import musiclist.album.resolve.Layers;
import musiclist.base.report.Failure;
import musiclist.base.report.Monitor;
import musiclist.base.text.FileNames;
import musiclist.catalog.CatalogAlbum;
import musiclist.catalog.Disk;
import musiclist.folder.destination.AlbumPlacer;
import musiclist.folder.destination.Placement;
import musiclist.folder.destination.PlacingRequest;
import musiclist.folder.destination.TakenPlaces;
import musiclist.search.Library;
import org.jspecify.annotations.Nullable;

/** Works out which of the chosen albums can move, and where to. It writes nothing. */
public final class MovePlanner {
    private final Library library;
    private final MoveRequest request;
    private final Monitor monitor;
    private final Obstacles obstacles;
    private final MovingFiles files;
    private final AlbumPlacer placer;
    private final Map<CatalogAlbum, Placement> placements = new LinkedHashMap<>();
    private final List<MovePlan.Refusal> refusals = new ArrayList<>();

    private MovePlanner(Library library, MoveRequest request, AlbumPlacer placer, Monitor monitor) {
        this.library = library;
        this.request = request;
        this.placer = placer;
        this.monitor = monitor;
        obstacles = new Obstacles(library, monitor);
        files = new MovingFiles(library);
    }

    public static MovePlan plan(
            List<CatalogAlbum> albums, MoveRequest request, Library library, LocalDate today, Monitor monitor) {
        Set<Long> chosen = albums.stream().map(CatalogAlbum::id).collect(Collectors.toSet());
        MovePlanner planner =
                new MovePlanner(library, request, new AlbumPlacer(library, library, today, chosen), monitor);
        albums.forEach(planner::add);
        while (planner.refuseTaken()) {
            monitor.stopIfCancelled();
        }
        return new MoveAssembler(library, planner.files, planner.placements).plan(planner.refusals);
    }

    private void add(CatalogAlbum album) {
        monitor.stopIfCancelled();
        Disk to = request.to();
        Disk disk = to == null || (to.id() == album.disk() && album.hasArtistFolder()) ? null : to;
        if (disk == null && !request.tidy() && request.names() == null) {
            return;
        }
        try {
            obstacles.requireCurrent(album);
            if (disk != null || (request.tidy() && !album.location().isLoose())) {
                Obstacles.requireBelowRoot(album);
            }
            Layers layers = files.of(album);
            Placement placement = place(album, layers, disk);
            if (!stays(album, placement) || !placement.renames().isEmpty()) {
                obstacles.requireMovable(album, layers, placement);
                placements.put(album, placement);
            } else if (!placement.warnings().isEmpty()) {
                refuse(album, placement.warnings().get(0));
            }
        } catch (Failure e) {
            refuse(album, requireNonNull(e.getMessage()));
        }
    }

    private Placement place(CatalogAlbum album, Layers layers, @Nullable Disk disk) {
        PlacingRequest asIs = new PlacingRequest(album, disk, request.tidy(), null, null, Map.of());
        TrackTemplate names = request.names();
        if (names == null) {
            return placer.place(asIs, layers);
        }
        Path folder =
                names.template().uses("folder") ? placer.place(asIs, layers).folder() : library.folder(album);
        Map<String, String> tracks =
                new TrackRenames(album, library.resolve(album), FileNames.nameOf(folder), names).keys();
        return placer.place(
                new PlacingRequest(album, disk, request.tidy(), null, null, FileRenames.of(layers, tracks)), layers);
    }

    /** Returns whether it refused an album, whose old place is then no longer free for another. */
    private boolean refuseTaken() {
        Set<Path> vacated = new HashSet<>();
        placements.forEach((album, placement) -> {
            List<String> joins = placement.joins();
            if (joins != null) {
                joins.forEach(key -> vacated.add(FileNames.resolve(library.folder(album), key)));
            } else if (!stays(album, placement)) {
                vacated.add(pathOf(album));
            }
        });
        TakenPlaces places = new TakenPlaces(vacated);
        return placements.entrySet().removeIf(entry -> {
            boolean stays = entry.getValue().joins() == null && stays(entry.getKey(), entry.getValue());
            String reason = stays ? null : places.claim(entry.getValue());
            if (reason != null) {
                refuse(entry.getKey(), reason);
            }
            return reason != null;
        });
    }

    private void refuse(CatalogAlbum album, String reason) {
        refusals.add(new MovePlan.Refusal(pathOf(album), reason));
    }

    private boolean stays(CatalogAlbum album, Placement placement) {
        return FileNames.spelledAlike(placement.path(), pathOf(album));
    }

    private Path pathOf(CatalogAlbum album) {
        return FileNames.pathOf(library.path(album));
    }
}
