package musiclist.work.play;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import musiclist.base.text.FileNames;
import musiclist.catalog.CatalogAlbum;
import musiclist.search.Library;
import musiclist.search.Row;
import musiclist.search.Selection;

/** The folders that rows stand for, each once: an album's own, the one around an archive, or an artist's. */
public record FoldersToShow(List<Path> folders, List<Handover> results) {
    public static FoldersToShow of(Library library, OnlineCopies copies, List<Row> rows) {
        boolean artists = !rows.isEmpty() && rows.get(0) instanceof Row.OfArtist;
        Set<Path> folders = new LinkedHashSet<>();
        List<Handover> results = new ArrayList<>();
        for (CatalogAlbum album : Selection.albumsOf(rows, library)) {
            CatalogAlbum used = copies.reach(album);
            if (used == null) {
                results.add(copies.shelved(album));
                continue;
            }
            String outer = used.location().artistFolder();
            Path folder = artists && outer != null
                    ? FileNames.pathOf(library.disk(used).pathOf(outer))
                    : library.folder(used);
            if (Files.isDirectory(folder)) {
                folders.add(folder);
                results.add(copies.done(album, used));
            } else {
                results.add(new Handover(
                        album,
                        Handover.Outcome.MISSING,
                        "the folder is no longer at " + FileNames.display(folder) + "; scan again"));
            }
        }
        return new FoldersToShow(List.copyOf(folders), results);
    }
}
