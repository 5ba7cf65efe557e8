package musiclist.verify;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import musiclist.audio.AudioReader;
import musiclist.catalog.Disk;
import musiclist.catalog.FileCheck;
import musiclist.catalog.Listing;
import musiclist.catalog.Verdict;
import musiclist.catalog.Verification;
import musiclist.library.Library;
import musiclist.report.Failure;
import musiclist.report.Monitor;
import musiclist.resolve.AudioFile;
import musiclist.resolve.Stamp;
import musiclist.scan.layout.FoundAlbum;
import musiclist.scan.layout.Revisit;
import musiclist.scan.walk.FileEntry;
import musiclist.sheets.ChecksumSheet;
import musiclist.text.Counts;
import musiclist.text.FileNames;
import musiclist.text.NaturalOrder;

/** Lists an album's folder anew, since it may have changed after the last scan, and reads its checksum files. */
final class Planner {
    private static final int FAULTS_NAMED = 3;
    private static final String GONE = "was there at the last scan; if it was moved or renamed, scan";

    private final Library library;
    private final Revisit revisit;
    private final Clock clock;

    Planner(Library library, Clock clock, Monitor monitor) {
        this.library = library;
        this.clock = clock;
        revisit = new Revisit(library.catalog(), monitor);
    }

    @SuppressWarnings("try")
    Plan plan(Listing album) {
        Disk disk = library.disk(album);
        // A run may take hours, in which a disk can be unplugged.
        if (!library.online(disk)
                || (!Files.isDirectory(library.folder(album)) && !new Library(library.catalog()).online(disk))) {
            return outOfReach(
                    album, Plan.Reach.OFFLINE, Verdict.UNCHECKED, "the disk \"" + disk.name() + "\" is offline");
        }
        // Opening the folder tells one that is gone from one that cannot be listed.
        try (DirectoryStream<Path> unused = Files.newDirectoryStream(library.folder(album))) {
            FoundAlbum found = revisit.album(album);
            return found == null ? outOfReach(album, Plan.Reach.LOST, Verdict.MISSING, GONE) : plan(album, found);
        } catch (NoSuchFileException e) {
            return outOfReach(album, Plan.Reach.LOST, Verdict.MISSING, GONE);
        } catch (IOException e) {
            return outOfReach(
                    album, Plan.Reach.LOST, Verdict.UNCHECKED, "its folder cannot be listed: " + Failure.reason(e));
        }
    }

    private Plan plan(Listing album, FoundAlbum found) {
        Path folder = library.folder(album);
        Map<String, FileEntry> audio = new HashMap<>();
        found.audio().forEach(file -> audio.put(file.key(), file));
        Map<String, AudioFile> scanned = new LinkedHashMap<>();
        library.catalog().layers(album).audio().forEach(file -> scanned.put(file.key(), file));
        // What lies in a folder that cannot be listed is not known to be gone.
        Set<String> keys = new HashSet<>(audio.keySet());
        scanned.keySet().stream()
                .filter(key -> found.unlisted().stream().anyMatch(key::startsWith))
                .forEach(keys::add);
        List<String> others = found.others().stream()
                .map(FileEntry::key)
                .sorted(NaturalOrder::compare)
                .toList();
        Claims claims = new Claims(
                folder, Set.copyOf(keys), others, library.disk(album).rules().charset());
        Verification earlier = library.catalog().verification(album);
        List<Item> items = new ArrayList<>();
        for (String key : Stream.concat(keys.stream(), claims.files().stream())
                .distinct()
                .sorted(NaturalOrder::compare)
                .toList()) {
            FileEntry entry = audio.get(key);
            boolean isAudio = keys.contains(key) || AudioReader.isAudioExtension(FileNames.extension(key));
            items.add(new Item(
                    key,
                    FileNames.resolve(folder, key),
                    isAudio,
                    entry == null ? null : entry.fault(),
                    scanned.get(key),
                    earlier == null ? null : earlier.file(key).orElse(null),
                    claims.about(key),
                    isAudio ? claims.perhapsAbout(key) : List.of()));
        }
        List<FileCheck> settled = new ArrayList<>();
        scanned.keySet().stream()
                .filter(key -> !keys.contains(key))
                .forEach(key -> settled.add(new FileCheck(key, Verdict.MISSING, GONE, clock.millis(), null)));
        claims.faults().forEach((key, faults) -> settled.add(faulty(folder, key, faults)));
        return new Plan(
                album,
                Plan.Reach.ONLINE,
                items,
                settled,
                claims.unplaced(),
                others.stream().filter(ChecksumSheet::isNamed).toList());
    }

    private FileCheck faulty(Path folder, String key, List<String> faults) {
        String detail = String.join("; ", faults.subList(0, Math.min(faults.size(), FAULTS_NAMED)))
                + (faults.size() > FAULTS_NAMED ? "; and " + Counts.of(faults.size() - FAULTS_NAMED, "more line") : "");
        Stamp stamp;
        try {
            stamp = FileEntry.stampOf(FileNames.resolve(folder, key));
        } catch (IOException e) {
            stamp = null;
        }
        return new FileCheck(key, Verdict.UNCHECKED, detail, clock.millis(), stamp);
    }

    private Plan outOfReach(Listing album, Plan.Reach reach, Verdict verdict, String detail) {
        List<FileCheck> files = library.catalog().layers(album).audio().stream()
                .map(file -> new FileCheck(file.key(), verdict, detail, clock.millis(), null))
                .toList();
        return new Plan(album, reach, List.of(), files, List.of(), List.of());
    }
}
