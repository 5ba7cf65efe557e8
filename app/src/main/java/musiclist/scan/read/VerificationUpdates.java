package musiclist.scan.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import musiclist.album.resolve.AudioFile;
import musiclist.album.resolve.Layers;
import musiclist.album.resolve.Stamp;
import musiclist.api.StreamInfo;
import musiclist.base.text.FileNames;
import musiclist.catalog.CatalogAlbum;
import musiclist.catalog.FileCheck;
import musiclist.catalog.KnownAudio;
import musiclist.catalog.Snapshot;
import musiclist.catalog.TimeShift;
import musiclist.catalog.Verification;
import musiclist.scan.walk.FileEntry;
import org.jspecify.annotations.Nullable;

/** Marks results of verify as outdated when their files change, and records the former audio of a replaced file. */
public final class VerificationUpdates {
    private VerificationUpdates() {}

    /** Returns a result as it applies to the file now: unchanged, under the file's shifted time, or outdated. */
    public static FileCheck current(FileCheck check, Path folder) {
        return current(check, folder, true);
    }

    /** Returns the results that an album keeps: its own, and those of the files that it has from other albums. */
    public static @Nullable Verification carried(AlbumJob job, Layers layers, Snapshot catalog) {
        CatalogAlbum before = job.before();
        List<String> audio = layers.audio().stream().map(AudioFile::key).toList();
        Map<String, FileCheck> checks = fromParts(job, layers, audio, catalog);
        Verification own = before == null ? null : catalog.verification(before);
        if (own != null) {
            own.files().forEach(check -> checks.putIfAbsent(check.key(), check));
        }
        Set<String> replaced = before == null
                        || before.hashes().files() == job.found().hashes().files()
                ? Set.of()
                : recordReplaced(catalog.layers(before), layers, checks);
        // A copy on another disk has the same times, but has not been verified.
        boolean sameDisk = before == null || before.disk() == job.disk().id();
        Path folder = job.folder();
        if (!checks.isEmpty() && Files.isDirectory(folder)) {
            checks.replaceAll((key, check) -> current(check, folder, sameDisk && !replaced.contains(key)));
        }
        return checks.isEmpty() ? null : Verification.of(checks.values(), audio);
    }

    private static Map<String, FileCheck> fromParts(AlbumJob job, Layers layers, List<String> audio, Snapshot catalog) {
        Map<String, FileCheck> checks = new LinkedHashMap<>();
        String prefix = job.found().place().isEmpty() ? "" : job.found().place() + "/";
        for (CatalogAlbum part : job.parts()) {
            Verification results = catalog.verification(part);
            for (FileCheck check : results == null ? List.<FileCheck>of() : results.files()) {
                String path = FileNames.join(part.place(), check.key());
                String key = path.startsWith(prefix) ? path.substring(prefix.length()) : null;
                if (key != null
                        && (check.stamp() == null
                                || audio.contains(key)
                                || layers.sideFiles().contains(key))) {
                    checks.put(key, check.withKey(key));
                }
            }
        }
        return checks;
    }

    /** Notes the former audio of the files that are gone or state other audio now, and returns their keys. */
    private static Set<String> recordReplaced(Layers old, Layers now, Map<String, FileCheck> checks) {
        Map<String, AudioFile> present = new HashMap<>();
        now.audio().forEach(file -> present.put(file.key(), file));
        Set<String> replaced = new HashSet<>();
        for (AudioFile file : old.audio()) {
            KnownAudio former = KnownAudio.scanned(file);
            if (former != null && isReplaced(former, present.get(file.key()))) {
                replaced.add(file.key());
                checks.merge(
                        file.key(),
                        FileCheck.remembering(file.key(), former),
                        (check, unused) -> check.audio() == null ? check.withAudio(former) : check);
            }
        }
        return replaced;
    }

    private static boolean isReplaced(KnownAudio former, @Nullable AudioFile file) {
        StreamInfo stream = file == null ? null : file.stream();
        if (file == null || stream == null) {
            return true;
        }
        return !file.stamp().equals(former.stamp())
                && (!Objects.equals(stream.fingerprint(), former.stream().fingerprint())
                        || former.differsFrom(new KnownAudio(file.stamp(), stream, null, false)));
    }

    private static FileCheck current(FileCheck check, Path folder, boolean mayHaveShifted) {
        try {
            Path file = FileNames.resolve(folder, check.key());
            Stamp before = check.stamp();
            Stamp now = check.outdated() ? before : FileEntry.stampOf(file);
            if (Objects.equals(before, now)) {
                return check;
            }
            if (before == null || now == null || !mayHaveShifted || check.unreadable()) {
                return check.asOutdated();
            }
            boolean same = TimeShift.explains(before, now)
                    && (check.excerpt() == 0 || check.excerpt() == FileExcerpt.hash(file));
            return same ? check.withStamp(now) : check.asOutdated();
        } catch (IOException | InvalidPathException e) {
            return check; // A file that cannot be reached keeps its result.
        }
    }
}
