package musiclist.scan;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import musiclist.audio.AudioReader;
import musiclist.audio.Reading;
import musiclist.ini.IniKind;
import musiclist.report.Failure;
import musiclist.report.Problem;
import musiclist.resolve.AudioFile;
import musiclist.resolve.Layers;
import musiclist.resolve.Stamp;
import musiclist.resolve.TextFile;
import musiclist.scan.walk.FileEntry;
import musiclist.scan.walk.IniFiles;
import musiclist.text.FileNames;
import musiclist.text.NaturalOrder;
import musiclist.text.TextFiles;
import org.jspecify.annotations.Nullable;

/** Reads one album's folder into its layers. Audio that has not changed is taken from the old ones. */
final class LayerReader {
    private static final Comparator<FileEntry> BY_KEY = (a, b) -> NaturalOrder.compare(a.key(), b.key());

    private final AlbumJob job;
    private final AudioReader reader;
    private final @Nullable Layers old;
    private final Map<String, AudioFile> oldAudio = new HashMap<>();
    private final Path folder;
    private final List<Problem> problems = new ArrayList<>();
    private int filesRead;
    private boolean settled;

    LayerReader(AlbumJob job, AudioReader reader, @Nullable Layers old) {
        this.job = job;
        this.reader = reader;
        this.old = old;
        folder = FileNames.pathOf(job.disk().pathOf(job.found().place()));
        settled = job.found().unlisted().isEmpty();
        if (old != null) {
            old.audio().forEach(file -> oldAudio.put(file.key(), file));
        }
    }

    Layers read() {
        List<AudioFile> audio = readAudio();
        List<FileEntry> others = new ArrayList<>(job.found().others());
        others.sort(BY_KEY);
        List<String> sideFiles = new ArrayList<>(others.size());
        List<TextFile> sheets = new ArrayList<>();
        List<TextFile> infoFiles = new ArrayList<>();
        String iniName = null;
        boolean iniAstray = false;
        for (FileEntry file : others) {
            sideFiles.add(file.key());
            iniName = IniFiles.better(iniName, file.key(), IniKind.ALBUM);
            if (file.key().toLowerCase(Locale.ROOT).endsWith("/" + IniKind.ALBUM.fileName())) {
                iniAstray = true;
                problems.add(new Problem(
                        file.key(),
                        "is not read, since it lies in a disc's folder",
                        "move it up into the album's folder"));
            }
            String extension = FileNames.extension(file.key());
            if (!audio.isEmpty() && (extension.equals("cue") || extension.equals("txt"))) {
                readText(file.key()).ifPresent(extension.equals("cue") ? sheets::add : infoFiles::add);
            }
        }
        if (old != null) {
            old.sheets().stream().filter(sheet -> isUnlisted(sheet.key())).forEach(sheets::add);
        }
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
        return filesRead;
    }

    /** Returns whether the disk answered every read, so that there is nothing to try again. */
    boolean settled() {
        return settled;
    }

    private boolean isUnlisted(String key) {
        return job.found().unlisted().stream().anyMatch(key::startsWith);
    }

    /** The info file that gave the titles may be among what the disk did not answer for. */
    private Map<String, String> setlist(List<TextFile> infoFiles, List<AudioFile> audio) {
        Map<String, String> titles = Setlists.titles(infoFiles, audio);
        return titles.isEmpty() && !settled && old != null ? old.setlist() : titles;
    }

    private List<AudioFile> readAudio() {
        List<AudioFile> audio = new ArrayList<>(job.found().audio().size());
        for (FileEntry file : job.found().audio()) {
            audio.add(readAudio(file, oldAudio.remove(file.key())));
        }
        for (AudioFile file : oldAudio.values()) {
            if (isUnlisted(file.key())) {
                audio.add(file);
            }
        }
        audio.sort((a, b) -> NaturalOrder.compare(a.key(), b.key()));
        return audio;
    }

    private AudioFile readAudio(FileEntry file, @Nullable AudioFile before) {
        AudioFile same = before != null && before.stamp().equals(file.stamp()) ? before : null;
        if (same != null && !mustReread(same)) {
            return same;
        }
        if (file.fault() != null) {
            return unread(file, before, file.fault());
        }
        try {
            Reading reading = reader.read(
                    FileNames.resolve(folder, file.key()), file.stamp().size());
            filesRead++;
            if (reading.unrecognized() && same != null && same.stream() != null) {
                return same; // Its reader has been removed.
            }
            return new AudioFile(
                    file.key(), file.stamp(), reading.stream(), reading.tags(), reading.cover(), reading.problem());
        } catch (IOException e) {
            settled = false;
            return unread(file, before, "cannot be read: " + Failure.reason(e));
        }
    }

    private boolean mustReread(AudioFile file) {
        return job.reread() == AlbumJob.Reread.ALL
                || (job.reread() == AlbumJob.Reread.UNREADABLE && file.problem() != null);
    }

    /** Keeps what was known of a file, under a stamp that no file has. */
    private static AudioFile unread(FileEntry file, @Nullable AudioFile before, String why) {
        return before == null
                ? new AudioFile(file.key(), new Stamp(file.stamp().size(), 0, -1), null, List.of(), false, why)
                : new AudioFile(
                        file.key(),
                        new Stamp(before.stamp().size(), 0, -1),
                        before.stream(),
                        before.tags(),
                        before.cover(),
                        why);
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
