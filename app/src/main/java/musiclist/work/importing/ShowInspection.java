package musiclist.work.importing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import musiclist.base.report.Monitor;
import musiclist.base.text.FileNames;
import musiclist.catalog.CatalogAlbum;
import musiclist.catalog.FileCheck;
import musiclist.catalog.Verdict;
import musiclist.scan.walk.Skips;
import org.jspecify.annotations.Nullable;

/** Verifies one show of a download, and compares it with the catalog. */
final class ShowInspection {
    private final ShowFolder show;
    private final ShowExaminer examiner;
    private final List<FileCheck> results = new ArrayList<>();
    private final ShowFiles files;
    private final Intactness intactness;

    /** Verifies the show. Takes the files beside its folder that go with it. */
    ShowInspection(ShowFolder show, Collection<Path> beside, ShowExaminer examiner, Monitor monitor) {
        this.show = show;
        this.examiner = examiner;
        files = new ShowFiles(show);
        intactness = files.obstacle() == null
                ? verify(beside, monitor)
                : new Intactness(Intactness.State.UNPROVEN, "it was not verified");
    }

    private Intactness verify(Collection<Path> beside, Monitor monitor) {
        for (CatalogAlbum album : show.albums()) {
            ShowExaminer.Verified verified = examiner.verify(show.download(), album, monitor);
            verified.files().forEach(file -> results.add(file.withKey(show.keyOf(album, file.key()))));
            verified.beside().stream()
                    .filter(file -> isMissingFrom(file, beside))
                    .forEach(results::add);
        }
        results.removeIf(file -> file.verdict().damage() && Skips.litter(FileNames.lastName(file.key())));
        List<String> keys = show.sideFiles();
        if (show.shared() && (show.download().isFiles() || !new LooseFiles(show).hasNamedFolder())) {
            keys = new LooseFiles(show).keys();
            keepResultsAbout(keys);
        }
        return Intactness.of(
                results.stream()
                        .map(file ->
                                file.withVerdict(file.verdict(), show.download().shown(file.detail())))
                        .toList(),
                keys.stream()
                        .filter(UnfinishedFiles::matches)
                        .limit(1)
                        .map(UnfinishedFiles::describe)
                        .toList(),
                show.skipped().stream()
                        .map(folder ->
                                "the audio in " + folder.substring(show.from().length() + 1)
                                        + " was not verified, since a scan passes over that folder")
                        .toList());
    }

    private static boolean isMissingFrom(FileCheck file, Collection<Path> sheets) {
        return file.verdict() == Verdict.MISSING
                && sheets.stream().anyMatch(sheet -> file.detail().endsWith(FileNames.display(sheet)));
    }

    /** The other checksum files in a folder of downloads say nothing about its loose audio files. */
    private void keepResultsAbout(List<String> keys) {
        results.removeIf(file -> !keys.contains(file.key())
                && !(file.verdict() == Verdict.MISSING
                        && keys.stream().anyMatch(key -> file.detail().endsWith(" " + key))));
    }

    ShowFiles files() {
        return files;
    }

    List<FileCheck> results() {
        return results;
    }

    /** Takes the artist whom it is by, or null, and a test for whether an album of the catalog is still as it was scanned. */
    ExaminedShow compared(@Nullable String artist, Predicate<CatalogAlbum> stillThere) {
        Set<CatalogAlbum> copies = new LinkedHashSet<>();
        Set<CatalogAlbum> parts = new LinkedHashSet<>();
        Set<CatalogAlbum> otherSources = new LinkedHashSet<>();
        List<Long> audio = new ArrayList<>();
        boolean complete = true;
        boolean distinctive = false;
        for (CatalogAlbum album : show.albums()) {
            ShowExaminer.Compared compared = examiner.compare(show.download(), album, artist);
            List<CatalogAlbum> present =
                    compared.copies().stream().filter(stillThere).toList();
            complete &= !present.isEmpty();
            copies.addAll(present);
            parts.addAll(compared.parts());
            otherSources.addAll(compared.otherSources());
            audio.addAll(compared.audio());
            distinctive |= compared.distinctive();
        }
        if (!complete) {
            parts.addAll(copies);
            copies.clear();
        }
        parts.removeAll(copies);
        otherSources.removeAll(copies);
        long bytes = show.albums().stream()
                .mapToLong(album -> album.summary().bytes())
                .sum();
        return new ExaminedShow(
                artist,
                show.main().summary(),
                show.albums().size(),
                bytes,
                intactness,
                List.copyOf(copies),
                List.copyOf(parts),
                List.copyOf(otherSources),
                audio,
                distinctive);
    }
}
