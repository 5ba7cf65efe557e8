package musiclist.work.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import musiclist.album.ini.IniKind;
import musiclist.album.resolve.Layer;
import musiclist.album.resolve.ResolvedAlbum;
import musiclist.api.Artist;
import musiclist.base.report.Monitor;
import musiclist.base.report.Problem;
import musiclist.base.text.Counts;
import musiclist.base.text.Suggestions;
import musiclist.catalog.AlbumSummary;
import musiclist.catalog.ArtistFolder;
import musiclist.catalog.CatalogAlbum;
import musiclist.catalog.Disk;
import musiclist.search.Library;
import musiclist.search.query.Query;

/** Runs every check on disks, artists and albums, and passes on the findings. */
public final class Checker {
    private final Library library;
    private final Consumer<Finding> findings;

    public Checker(Library library, Consumer<Finding> findings) {
        this.library = library;
        this.findings = findings;
    }

    /** Checks everything, also what belongs to no album. */
    public void checkAll(Monitor monitor) {
        for (Disk disk : library.catalog().disks()) {
            disk.problems().forEach(problem -> findings.accept(Finding.recorded(problem)));
        }
        library.catalog().artists().forEach(this::checkArtist);
        checkAlbums(library.albums(Query.ALL), monitor);
    }

    /** Checks albums and their artists. */
    public void check(List<CatalogAlbum> albums, Monitor monitor) {
        ArtistFolder.around(albums, library.catalog()).forEach(this::checkArtist);
        checkAlbums(albums, monitor);
    }

    private void checkArtist(ArtistFolder folder) {
        String path = library.catalog().disk(folder.disk()).pathOf(folder.place());
        folder.problems().forEach(problem -> findings.accept(Finding.recorded(problem.below(path))));
        for (String entry : folder.artist().seeAlso()) {
            if (library.artists().keyOf(entry).isEmpty()) {
                Problem problem = new Problem(
                        IniKind.ARTIST.fileName(),
                        "artist.seeAlso[] names \"" + entry + "\", who is on no disk",
                        adviceFor(entry));
                findings.accept(new Finding(Finding.Kind.REFERENCE, problem.below(path)));
            }
        }
    }

    private String adviceFor(String entry) {
        List<String> keys = library.artists().all().stream().map(Artist::key).toList();
        return Suggestions.closest(entry, keys)
                .map(key -> "write \"" + key + "\", if that is who is meant")
                .orElse("give an artist's folder name or artist.key, or remove the line");
    }

    private void checkAlbums(List<CatalogAlbum> albums, Monitor monitor) {
        checkPrefixes(albums);
        int done = 0;
        for (CatalogAlbum cataloged : albums) {
            monitor.stopIfCancelled();
            monitor.progress("Checking", done++, albums.size());
            String path = library.disk(cataloged).pathOf(cataloged.location().folder());
            ResolvedAlbum album = library.resolve(cataloged);
            album.problems().forEach(problem -> findings.accept(Finding.recorded(problem.below(path))));
            report(Finding.Kind.SECTORS, path, SectorErrors.of(album.tracks()).problems());
            // Loose tracks come from anywhere, so they need not agree or count up.
            if (!cataloged.location().isLoose()) {
                report(Finding.Kind.NUMBERS, path, Numbering.problems(album.tracks()));
                report(Finding.Kind.TAGS, path, TagsAgainstNames.problems(album));
                report(Finding.Kind.TAGS, path, TagsAgainstTags.problems(album.tracks()));
            }
        }
    }

    /** Names each etree prefix once that stands for no known artist. */
    private void checkPrefixes(List<CatalogAlbum> albums) {
        Map<String, List<CatalogAlbum>> unknown = new LinkedHashMap<>();
        for (CatalogAlbum album : albums) {
            AlbumSummary summary = album.summary();
            if (summary.artistGuessed()
                    && summary.artist().equals(summary.filingHints().prefix())
                    && library.resolve(album).artist().layer() == Layer.DEFAULT) {
                unknown.computeIfAbsent(summary.artist(), first -> new ArrayList<>())
                        .add(album);
            }
        }
        unknown.forEach((prefix, own) -> findings.accept(new Finding(
                Finding.Kind.REFERENCE,
                new Problem(
                        library.path(own.get(0)),
                        "the prefix \"" + prefix + "\" stands for no known artist (" + Counts.of(own.size(), "album")
                                + ")",
                        "put list.prefix[" + prefix + "] = \"The artist's name\" into ml.ini, and scan"))));
    }

    private void report(Finding.Kind kind, String folder, List<Problem> problems) {
        problems.forEach(problem -> findings.accept(new Finding(kind, problem.below(folder))));
    }
}
