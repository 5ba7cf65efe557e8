package musiclist.edit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import musiclist.catalog.ArtistFolder;
import musiclist.catalog.Catalog;
import musiclist.catalog.CatalogWriter;
import musiclist.catalog.Disk;
import musiclist.files.Change;
import musiclist.files.Journal;
import musiclist.ini.IniKind;
import musiclist.library.Library;
import musiclist.library.Places;
import musiclist.report.Cancelled;
import musiclist.report.Failure;
import musiclist.report.Monitor;
import musiclist.scan.Scanner;
import musiclist.scan.Scope;
import musiclist.text.Counts;
import musiclist.text.FileNames;

/** Changes the user's files under the writer's lock, as one step of the journal, and has the catalog follow. */
public final class Changes {
    private static final int FILES_NAMED = 20;

    /**
     * One file's part in a change.
     *
     * @param scope what the catalog must reread afterwards
     */
    public record Step(Path file, Scope scope, Consumer<Change> action) {
        public static Step of(IniEdit edit) {
            return new Step(edit.file().path(), edit.file().scope(), edit::write);
        }
    }

    private final Catalog catalog;
    private final Scanner scanner;
    private final Journal journal;

    public Changes(Catalog catalog, Scanner scanner, Journal journal) {
        this.catalog = catalog;
        this.scanner = scanner;
        this.journal = journal;
    }

    /** Takes the steps in order. If one fails or Ctrl-C is pressed, says which were taken; one undo takes those back. */
    public void apply(String description, List<Step> steps, Monitor monitor) {
        try (CatalogWriter writer = catalog.write(description, monitor)) {
            List<Step> taken = new ArrayList<>();
            try (Change change = journal.begin(description)) {
                for (Step step : steps) {
                    monitor.stopIfCancelled();
                    step.action().accept(change);
                    taken.add(step);
                    monitor.progress("Writing", taken.size(), steps.size());
                }
            } catch (Failure | Cancelled e) {
                reportPartial(taken, steps.size(), monitor);
                throw e;
            } finally {
                follow(writer, Scope.union(taken.stream().map(Step::scope).toList()), monitor);
            }
        }
    }

    /** Has the catalog take in what others have changed since the last scan. */
    public void catchUp(Scope scope, Monitor monitor) {
        try (CatalogWriter writer = catalog.write("scan", monitor)) {
            scanner.refresh(writer, scope, monitor);
        }
    }

    public Journal.Entry undo(Monitor monitor) {
        try (CatalogWriter writer = catalog.write("undo", monitor)) {
            List<Path> files = journal.last().map(Journal.Entry::files).orElse(List.of());
            Scope scope = ownersOf(files, new Library(writer.snapshot()));
            try {
                return journal.undo();
            } finally {
                follow(writer, scope, monitor);
            }
        }
    }

    public Journal.Entry discard(Monitor monitor) {
        CatalogWriter lock = catalog.write("undo", monitor);
        try (lock) {
            Journal.Entry last = journal.last().orElseThrow(() -> new Failure("nothing to undo"));
            journal.discard();
            return last;
        }
    }

    public List<Journal.Entry> history() {
        return journal.list();
    }

    /** The files are the truth and have changed, so a catalog that cannot follow is a warning and hides no other error. */
    private void follow(CatalogWriter writer, Scope scope, Monitor monitor) {
        try {
            scanner.refresh(writer, scope, monitor);
        } catch (Failure e) {
            monitor.warn("the catalog is behind the files until the next scan: " + e.getMessage());
        }
    }

    private static void reportPartial(List<Step> taken, int planned, Monitor monitor) {
        if (!taken.isEmpty()) {
            monitor.note("Changed " + taken.size() + " of " + Counts.of(planned, "file")
                    + " before stopping; \"undo\" takes that back:");
            taken.stream().limit(FILES_NAMED).forEach(step -> monitor.note("  " + FileNames.display(step.file())));
            if (taken.size() > FILES_NAMED) {
                monitor.note("  and " + (taken.size() - FILES_NAMED) + " more, which \"undo --dry-run\" names");
            }
        }
    }

    private static Scope ownersOf(List<Path> files, Library library) {
        Places places = new Places(library);
        List<Path> inAlbums = new ArrayList<>();
        List<ArtistFolder> artists = new ArrayList<>();
        List<Disk> disks = new ArrayList<>();
        for (Path file : files) {
            String name = FileNames.nameOf(file);
            if (name.equalsIgnoreCase(IniKind.LIST.fileName())) {
                library.catalog().disks().stream()
                        .filter(disk -> disk.listFolder().equals(file.getParent()))
                        .limit(1)
                        .forEach(disks::add);
            } else if (name.equalsIgnoreCase(IniKind.ARTIST.fileName())) {
                places.artistAround(file).ifPresent(artists::add);
            } else {
                inAlbums.add(file);
            }
        }
        return new Scope(places.albumsAround(inAlbums), artists, disks);
    }
}
