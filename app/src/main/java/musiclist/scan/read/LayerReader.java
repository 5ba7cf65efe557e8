package musiclist.scan.read;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import musiclist.album.ini.IniKind;
import musiclist.album.naming.SideFileKind;
import musiclist.album.resolve.AudioFile;
import musiclist.album.resolve.Layers;
import musiclist.album.resolve.TextFile;
import musiclist.audio.AudioReader;
import musiclist.base.encoding.TextFiles;
import musiclist.base.parallel.Workers;
import musiclist.base.report.Problem;
import musiclist.base.text.FileNames;
import musiclist.base.text.NaturalOrder;
import musiclist.catalog.Snapshot;
import org.jspecify.annotations.Nullable;

/** Reads one album's folder into its layers. */
public final class LayerReader {
    private final AlbumJob job;
    private final Workers workers;
    private final Snapshot catalog;
    private final AlbumAudio files;
    private final @Nullable Layers old;
    private final Path folder;
    private final List<Problem> problems = new ArrayList<>();
    private List<TextFile> infoFiles = List.of();
    private boolean complete;

    public LayerReader(AlbumJob job, AudioReader reader, Workers workers, Snapshot catalog) {
        this.workers = workers;
        this.job = job;
        this.catalog = catalog;
        old = job.before() == null ? null : catalog.layers(job.before());
        folder = job.folder();
        complete = job.found().unlisted().isEmpty();
        files = new AlbumAudio(job, reader, folder, old);
    }

    public Layers read() {
        List<AudioFile> audio = files.read(workers);
        complete &= files.complete();
        List<String> sideFiles = new ArrayList<>(job.found().others().size());
        job.found().others().forEach(file -> sideFiles.add(file.key()));
        sideFiles.sort(NaturalOrder::compare);
        boolean hasStrayIni = reportStrayInis(sideFiles);
        List<TextFile> sheets = audio.isEmpty()
                ? List.of()
                : readTexts(sideFiles, SideFileKind.CUE, () -> old == null ? List.of() : old.sheets());
        infoFiles = readTexts(
                sideFiles, SideFileKind.INFO, () -> job.before() == null ? List.of() : catalog.infoFiles(job.before()));
        String iniName = job.found().iniName();
        TextFile ini = iniName == null ? null : readText(iniName);
        boolean iniUnread = iniName != null && ini == null;
        return new Layers(
                job.filing(),
                job.disk().rules(),
                audio,
                job.found().media(),
                sheets,
                setlist(audio),
                InfoTexts.of(infoFiles, job.filing(), audio),
                iniUnread && old != null ? old.ini() : ini,
                iniUnread || hasStrayIni,
                sideFiles,
                problems,
                Layers.READING_VERSION);
    }

    /** Returns the whole text of the info files that {@link #read} found. */
    public List<TextFile> infoFiles() {
        return infoFiles;
    }

    public int filesRead() {
        return files.filesRead();
    }

    /** Returns whether every read succeeded, so that there is nothing to try again. */
    public boolean complete() {
        return complete;
    }

    private boolean reportStrayInis(List<String> keys) {
        boolean found = false;
        for (String key : keys) {
            if (key.contains("/") && FileNames.lastName(key).equalsIgnoreCase(IniKind.ALBUM.fileName())) {
                found = true;
                problems.add(new Problem(
                        key, "is not read, since it lies in a disc's folder", "move it up into the album's folder"));
            }
        }
        return found;
    }

    /** A text that cannot be read now is taken from the catalog. */
    private List<TextFile> readTexts(List<String> keys, SideFileKind kind, Supplier<List<TextFile>> known) {
        List<TextFile> texts = new ArrayList<>();
        Set<String> unread = new HashSet<>();
        for (String key : keys) {
            if (SideFileKind.of(key) == kind
                    && (kind != SideFileKind.INFO || !SideFiles.leadsOutside(job.disk(), folder, key))) {
                TextFile text = readText(key);
                if (text != null) {
                    texts.add(text);
                } else if (!complete) {
                    unread.add(key);
                }
            }
        }
        if (!complete) {
            known.get().stream()
                    .filter(text -> unread.contains(text.key()) || job.found().isUnlisted(text.key()))
                    .forEach(texts::add);
        }
        return texts;
    }

    /** The info file that gave the titles may be one that could not be read. */
    private Map<String, String> setlist(List<AudioFile> audio) {
        Map<String, String> titles = audio.isEmpty() ? Map.of() : Setlists.titles(infoFiles, audio);
        return titles.isEmpty() && !complete && old != null ? old.setlist() : titles;
    }

    private @Nullable TextFile readText(String key) {
        long start = System.nanoTime();
        try {
            return new TextFile(
                    key,
                    SideFiles.text(
                            FileNames.resolve(folder, key), job.disk().rules().charset()));
        } catch (IOException e) {
            complete &= e instanceof TextFiles.TooLarge;
            problems.add(SideFiles.problem(key, e));
            return null;
        } finally {
            workers.countRequest(start);
        }
    }
}
