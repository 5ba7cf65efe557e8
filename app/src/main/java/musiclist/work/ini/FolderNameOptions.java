package musiclist.work.ini;

import java.util.List;
import java.util.Locale;
import musiclist.album.ini.IniChange;
import musiclist.album.resolve.Layer;
import musiclist.base.report.Monitor;
import musiclist.base.text.Counts;
import musiclist.catalog.CatalogAlbum;
import musiclist.search.Library;

/** The options that a folder's name sets, which removing them from an ini file does not switch off. */
public final class FolderNameOptions {
    private FolderNameOptions() {}

    /** Gives a note for each option that the changes remove and that some album still has from its name. */
    public static void noteRemaining(
            List<IniChange> changes, List<CatalogAlbum> albums, Library library, Monitor monitor) {
        for (IniChange change : changes) {
            String option = change.removedOption();
            if (option == null) {
                continue;
            }
            String name = option.toUpperCase(Locale.ROOT);
            long named = albums.stream()
                    .map(album -> library.resolve(album).options().get(name))
                    .filter(value -> value != null && value.has(Layer.NAME))
                    .count();
            if (named > 0) {
                monitor.note(name + " stays in the folder name of " + Counts.of(named, "album")
                        + ". To switch it off: set album.option[" + name + "]=no");
            }
        }
    }
}
