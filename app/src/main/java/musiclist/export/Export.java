package musiclist.export;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import musiclist.api.ExportRequest;
import musiclist.api.ListExporter;
import musiclist.api.MusicList;
import musiclist.api.SettingException;
import musiclist.audio.AudioReader;
import musiclist.catalog.Listing;
import musiclist.files.AtomicFile;
import musiclist.library.Library;
import musiclist.naming.SideFileKind;
import musiclist.report.Cancelled;
import musiclist.report.Failure;
import musiclist.report.Monitor;
import musiclist.report.UsageError;
import musiclist.text.FileNames;

/** Runs an exporter, and turns whatever it throws into a message that names it. */
public final class Export {
    private static final Set<SideFileKind> LIBRARY_FILES =
            Set.of(SideFileKind.INI, SideFileKind.CUE, SideFileKind.CHECKSUM);

    private final ListExporter exporter;
    private final Lists lists;
    private final List<Listing> albums;
    private final Map<String, String> settings;
    private final boolean trade;
    private final Monitor monitor;

    public Export(
            ListExporter exporter,
            Library library,
            List<Listing> albums,
            ListOptions options,
            Map<String, String> settings,
            Monitor monitor) {
        this.exporter = exporter;
        this.lists = new Lists(library, options, monitor);
        this.albums = albums;
        this.settings = settings;
        this.trade = options.trade();
        this.monitor = monitor;
    }

    /** Replaces the file only once the whole list is written. */
    public void toFile(Path file) {
        String name = FileNames.nameOf(file);
        if (AudioReader.isAudioExtension(FileNames.extension(name)) || LIBRARY_FILES.contains(SideFileKind.of(name))) {
            throw new UsageError(FileNames.display(file)
                    + " is named like an audio, ini, cue or checksum file, and a list never replaces one");
        }
        try {
            AtomicFile.write(file, out -> toStream(out, requireNonNullElse(file.getParent(), file)));
        } catch (IOException e) {
            throw Failure.of("write " + FileNames.display(file), e);
        }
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
