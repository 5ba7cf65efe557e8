package musiclist.command.trade;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import musiclist.base.archive.ArchiveFailure;
import musiclist.base.files.RealPaths;
import musiclist.base.report.Failure;
import musiclist.base.report.UsageError;
import musiclist.base.text.FileNames;
import musiclist.catalog.CatalogAlbum;
import musiclist.command.FilterOptions;
import musiclist.folder.outside.OutsideFolder;
import musiclist.folder.outside.OutsideReader;
import musiclist.folder.outside.PathContents;
import musiclist.search.Filter;
import musiclist.search.Library;
import musiclist.shell.Call;
import org.jspecify.annotations.Nullable;

/** Goes through the paths of verify or dupes, and through the archives in them. A path that fails stops no other. */
final class PathAlbums {
    /** What a command does with the albums that it is handed. */
    interface Visitor {
        void cataloged(PathContents contents, List<CatalogAlbum> albums);

        /** The folder is closed afterwards. */
        void outside(PathContents contents, OutsideFolder folder, List<CatalogAlbum> albums);

        /** Is told of an archive that cannot be unpacked. It is reported as an error afterwards. */
        default void refused(Path archive, ArchiveFailure failure) {}

        /** Is called after each path that held audio, and may throw a failure about it. */
        default void finished(PathContents contents) {}
    }

    private final Call call;
    private final OutsideReader reader;
    private final Library mine;
    private final Filter filter;
    private final Visitor visitor;
    private final List<String> failures = new ArrayList<>();
    private final Set<Long> visited = new HashSet<>();
    private int found;
    private boolean matched;

    PathAlbums(Call call, OutsideReader reader, FilterOptions filters, Library mine, Visitor visitor) {
        this.call = call;
        this.reader = reader;
        this.mine = mine;
        this.visitor = visitor;
        filter = filters.filter(call, List.of(), mine);
        if (filter.isConfined()) {
            throw new UsageError("--selected and --list choose among the catalog's albums, and do not go with a path");
        }
    }

    /** Throws one failure at the end, which names all that could not be read. */
    void through(List<Path> paths) {
        for (Path path : paths) {
            attempt(path, () -> visit(new PathContents(reader, path, mine)));
        }
        if (!failures.isEmpty()) {
            throw new Failure(
                    failures.size() == 1
                            ? failures.get(0)
                            : "not all could be read:\n  " + String.join("\n  ", failures));
        }
        if (!matched) {
            call.monitor().note("Nothing matches.");
        }
    }

    private void attempt(Path path, Runnable work) {
        try {
            work.run();
        } catch (Failure e) {
            failures.add(e.getMessage());
            if (e instanceof ArchiveFailure refusal) {
                visitor.refused(RealPaths.of(path), refusal);
            }
        }
    }

    private void visit(PathContents contents) {
        int earlierFailures = failures.size();
        found = contents.cataloged().size();
        List<CatalogAlbum> chosen = chosen(mine, contents.cataloged()).stream()
                .filter(album -> contents.part() != null || visited.add(album.id()))
                .toList();
        if (!chosen.isEmpty()) {
            visitor.cataloged(contents, chosen);
        }
        for (Path archive : visit(contents, contents.openRest(call.monitor()))) {
            attempt(archive, () -> visit(contents, reader.open(archive, mine, call.monitor())));
        }
        if (found > 0) {
            visitor.finished(contents);
        } else if (failures.size() == earlierFailures) {
            throw new Failure((contents.isChecksumFile() ? "there is no audio beside " : "there is no audio in ")
                    + FileNames.display(contents.path()));
        }
    }

    /** Closes the folder, and returns the archives in it. */
    private List<Path> visit(PathContents contents, @Nullable OutsideFolder folder) {
        if (folder == null) {
            return List.of();
        }
        try (folder) {
            List<CatalogAlbum> albums = folder.albums();
            found += albums.size();
            List<CatalogAlbum> chosen = chosen(folder.library(), albums);
            if (!chosen.isEmpty()) {
                visitor.outside(contents, folder, chosen);
            }
            if (contents.part() != null) {
                return List.of();
            }
            failures.addAll(folder.problems());
            folder.skipped()
                    .forEach(path -> call.monitor()
                            .note("Skipped " + FileNames.displayPath(path)
                                    + ", as a scan would. To read it, give its own path."));
            folder.sideArchives()
                    .forEach(archive -> call.monitor()
                            .note("Did not open " + FileNames.display(archive)
                                    + ", which lies beside an album's audio. To read it, give its own path."));
            return folder.archives();
        } catch (Failure e) {
            throw new Failure(folder.shown(requireNonNull(e.getMessage())), e);
        }
    }

    private List<CatalogAlbum> chosen(Library library, List<CatalogAlbum> albums) {
        List<CatalogAlbum> chosen = albums;
        if (!filter.isEmpty()) {
            Set<Long> ids = FilterOptions.chooser(call, filter).apply(library).stream()
                    .map(CatalogAlbum::id)
                    .collect(Collectors.toSet());
            chosen = albums.stream().filter(album -> ids.contains(album.id())).toList();
        }
        matched |= !chosen.isEmpty();
        return chosen;
    }
}
