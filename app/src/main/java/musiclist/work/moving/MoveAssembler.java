package musiclist.work.moving;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import musiclist.album.naming.AlbumName;
import musiclist.album.naming.GroupNames;
import musiclist.album.resolve.Location;
import musiclist.base.text.FileNames;
import musiclist.catalog.CatalogAlbum;
import musiclist.folder.destination.Placement;
import musiclist.folder.renaming.AlbumLists;
import musiclist.folder.renaming.OuterLists;
import musiclist.folder.transfer.AlbumTransfer;
import musiclist.folder.transfer.TransferSource;
import musiclist.scan.walk.Skips;
import musiclist.search.Library;

/** Turns the albums' new places into transfers, with what must happen in the folders above them. */
final class MoveAssembler {
    private final Library library;
    private final MovingFiles files;
    private final Map<CatalogAlbum, Placement> placements;
    private final Set<String> warnings = new LinkedHashSet<>();

    MoveAssembler(Library library, MovingFiles files, Map<CatalogAlbum, Placement> placements) {
        this.library = library;
        this.files = files;
        this.placements = placements;
    }

    MovePlan plan(List<MovePlan.Refusal> refusals) {
        OuterLists outer = new OuterLists(busyFiles());
        placements.forEach((album, placement) -> {
            placement.warnings().forEach(warning -> warnings.add(FileNames.display(album.label()) + ": " + warning));
            warnOfFilesLeft(album, placement);
            AlbumLists lists = new AlbumLists(
                    files.of(album),
                    FileNames.rawOf(library.folder(album)),
                    FileNames.rawOf(placement.folder()),
                    placement.renames());
            lists.rewrittenAs(placement.edits());
            outer.add(lists, library.disk(album), placement.disk().id() == album.disk());
        });
        warnings.addAll(outer.warnings());
        List<OuterLists.Change> changes = outer.changes();
        List<AlbumMove> moves = new ArrayList<>();
        placements.forEach((album, placement) -> {
            List<AlbumTransfer.Edit> edits = new ArrayList<>(placement.edits());
            changes.stream()
                    .filter(change -> change.album().equals(FileNames.rawOf(library.folder(album))))
                    .forEach(change -> edits.add(change.edit()));
            TransferSource source = new TransferSource.Unpacked(library.folder(album), placement.joins(), true, album);
            moves.add(new AlbumMove(
                    FileNames.pathOf(library.path(album)),
                    placement.path(),
                    new AlbumTransfer(
                            source,
                            placement.disk(),
                            placement.location().folder(),
                            placement.renames(),
                            edits,
                            List.of())));
        });
        return new MovePlan(moves, refusals, List.copyOf(warnings));
    }

    /** The list of an album that holds other albums may itself be moved or rewritten. */
    private Set<String> busyFiles() {
        Set<String> busy = new HashSet<>();
        placements.forEach((album, placement) -> {
            Path folder = library.folder(album);
            placement.edits().forEach(edit -> busy.add(FileNames.rawOf(edit.file())));
            files.of(album).sideFiles().stream()
                    .filter(key -> placement.renames().containsKey(key)
                            || !placement.folder().equals(folder))
                    .forEach(key -> busy.add(FileNames.rawOf(FileNames.resolve(folder, key))));
        });
        return busy;
    }

    /** The info text of "1977-05-08/SBD" may lie in "1977-05-08", and belongs to no album. */
    private void warnOfFilesLeft(CatalogAlbum album, Placement placement) {
        Location location = album.location();
        String parent = FileNames.parentOf(location.place());
        Path folder = FileNames.pathOf(library.disk(album).pathOf(parent));
        String name = FileNames.display(FileNames.lastName(parent));
        boolean ofShow = location.key().contains("/")
                && (!GroupNames.sortsAlbums(name)
                        || AlbumName.parse(name, List.of()).isShow());
        if (!ofShow || location.kind() == Location.Kind.FILE || placement.path().startsWith(folder)) {
            return;
        }
        try (Stream<Path> entries = Files.list(folder)) {
            if (entries.anyMatch(file -> Files.isRegularFile(file) && !Skips.litter(FileNames.nameOf(file)))) {
                warnings.add("the files directly in " + FileNames.display(folder)
                        + " are no part of the albums below it, and stay there");
            }
        } catch (IOException | UncheckedIOException e) {
            // The search for checksum files warns of a folder that cannot be listed.
        }
    }
}
