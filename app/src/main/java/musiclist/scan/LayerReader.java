package musiclist.scan;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import musiclist.audio.AudioReader;
import musiclist.ini.IniKind;
import musiclist.report.Problem;
import musiclist.resolve.AudioFile;
import musiclist.resolve.Layers;
import musiclist.resolve.TextFile;
import musiclist.scan.walk.FileEntry;
import musiclist.scan.walk.IniFiles;
import musiclist.text.FileNames;
import musiclist.text.NaturalOrder;
import musiclist.text.TextFiles;
import org.jspecify.annotations.Nullable;

/** Reads one album's folder into its layers.  */
final class LayerReader {

    private final AlbumJob job;
    private final AlbumAudio files;
    private final @Nullable Layers old;

    private final Path folder;
    private final List<Problem> problems = new ArrayList<>();

    private boolean settled;

    LayerReader(AlbumJob job, AudioReader reader, @Nullable Layers old) {
        this.job = job;

        this.old = old;
        folder = FileNames.pathOf(job.disk().pathOf(job.found().place()));
        settled = job.found().unlisted().isEmpty();
        files = new AlbumAudio(job, reader, folder, old);
    }

    Layers read() {
        List<AudioFile> audio = files.read();
        settled &= files.settled();
        List<String> sideFiles = new ArrayList<>(job.found().others().size());
        String iniName = null;
        for (FileEntry file : job.found().others()) {
            sideFiles.add(file.key());
            iniName = IniFiles.better(iniName, file.key(), IniKind.ALBUM);
        }
        sideFiles.sort(NaturalOrder::compare);
        boolean iniAstray = reportStrayInis(sideFiles);
        List<TextFile> sheets = audio.isEmpty() ? List.of() : readSheets(sideFiles);
        List<TextFile> infoFiles = audio.isEmpty() ? List.of() : readTexts(sideFiles, "txt");
        TextFile ini = iniName == null ? null : readText(iniName).orElse(null);
        boolean iniUnread = iniName != null && ini == null;
        return new Layers(
                job.found().key(),
                job.artistName(),
                job.disk().rules(),
                audio,
                sheets,
                setlist(infoFiles, audio),
                iniUnread && old != null ? old.ini() : ini,
                iniUnread || iniAstray,
                sideFiles,
                problems);
    }

    int filesRead() {
        return files.filesRead();
    }

    /** Returns whether the disk answered every read, so that there is nothing to try again. */
    boolean settled() {
        return settled;
    }

    private boolean reportStrayInis(List<String> keys) {
        boolean found = false;
        for (String key : keys) {
            int slash = key.lastIndexOf('/');
            if (slash >= 0 && key.substring(slash + 1).equalsIgnoreCase(IniKind.ALBUM.fileName())) {
                found = true;
                problems.add(new Problem(
                        key, "is not read, since it lies in a disc's folder", "move it up into the album's folder"));
            }
        }
        return found;
    }

    private List<TextFile> readSheets(List<String> keys) {
        List<TextFile> sheets = readTexts(keys, "cue");
        if (old != null) {
            old.sheets().stream()
                    .filter(sheet -> job.found().isUnlisted(sheet.key()))
                    .forEach(sheets::add);
        }
        return sheets;
    }

    private List<TextFile> readTexts(List<String> keys, String extension) {
        List<TextFile> texts = new ArrayList<>();
        for (String key : keys) {
            if (FileNames.extension(key).equals(extension)) {
                readText(key).ifPresent(texts::add);
            }
        }
        return texts;
    }

    /** The info file that gave the titles may be among what the disk did not answer for. */
    private Map<String, String> setlist(List<TextFile> infoFiles, List<AudioFile> audio) {
        Map<String, String> titles = Setlists.titles(infoFiles, audio);
        return titles.isEmpty() && !settled && old != null ? old.setlist() : titles;
    }

    private Optional<TextFile> readText(String key) {
        try {
            return Optional.of(new TextFile(
                    key,
                    SideFiles.text(
                            FileNames.resolve(folder, key), job.disk().rules().charset())));
        } catch (IOException e) {
            settled &= e instanceof TextFiles.TooLarge;
            problems.add(SideFiles.problem(key, e));
            return old == null || e instanceof TextFiles.TooLarge
                    ? Optional.empty()
                    : old.sheets().stream()
                            .filter(sheet -> sheet.key().equals(key))
                            .findFirst();
        }
    }
}
