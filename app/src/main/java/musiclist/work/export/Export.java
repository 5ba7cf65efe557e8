package musiclist.work.export;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import musiclist.api.ExportRequest;
import musiclist.api.ListExporter;
import musiclist.api.MusicList;
import musiclist.api.SettingException;
import musiclist.api.Track;
import musiclist.base.report.Cancelled;
import musiclist.base.report.Failure;
import musiclist.base.report.Monitor;
import musiclist.base.report.UsageError;
import musiclist.catalog.CatalogAlbum;
import musiclist.search.Library;

/** Runs an exporter, and turns whatever it throws into a message that names it. */
public final class Export {
    private final ListExporter exporter;
    private final Lists lists;
    private final List<CatalogAlbum> albums;
    private final Map<String, String> settings;
    private final boolean trade;
    private final Monitor monitor;

    public Export(
            ListExporter exporter,
            Library library,
            List<CatalogAlbum> albums,
            Function<CatalogAlbum, List<Track>> tracksOf,
            ListOptions options,
            Map<String, String> settings,
            Monitor monitor) {
        this.exporter = exporter;
        this.lists = new Lists(library, tracksOf, options, monitor);
        this.albums = albums;
        this.settings = settings;
        this.trade = options.trade();
        this.monitor = monitor;
    }

    public void toFile(ListFile file) {
        file.write(out -> toStream(out, file.folder()));
    }

    /** Takes the folder that relative paths in the list start from. */
    public void toStream(OutputStream out, Path folder) throws IOException {
        WatchedStream watched = new WatchedStream(out);
        try {
            boolean files = exporter.needsFiles();
            MusicList list = lists.of(albums, files || exporter.needsTracks(), files);
            exporter.export(list, new ExportRequest(settings, files && !trade ? folder : null), watched);
        } catch (SettingException e) {
            throw new UsageError(requireNonNullElse(e.getMessage(), "a setting of this format is wrong"));
        } catch (Failure | Cancelled | OutOfMemoryError e) {
            throw e;
        } catch (Throwable e) {
            watched.requireWhole();
            monitor.stopIfCancelled();
            throw new Failure("the exporter \"" + exporter.name() + "\" failed: " + e, e);
        }
        watched.requireWhole();
        if (lists.cutPaths()) {
            monitor.note("Where a note, tag or title holds a path of this machine, the list has … instead.");
        }
    }
}
