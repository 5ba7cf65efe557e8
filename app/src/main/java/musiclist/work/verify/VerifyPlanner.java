package musiclist.work.verify;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import musiclist.album.resolve.AudioFile;
import musiclist.album.sidefiles.checksum.ChecksumSheet;
import musiclist.audio.AudioReader;
import musiclist.base.report.Failure;
import musiclist.base.report.Monitor;
import musiclist.base.text.FileNames;
import musiclist.base.text.NaturalOrder;
import musiclist.catalog.Catalog;
import musiclist.catalog.CatalogAlbum;
import musiclist.catalog.Disk;
import musiclist.catalog.DiskGoneException;
import musiclist.catalog.FileCheck;
import musiclist.catalog.Snapshot;
import musiclist.catalog.Verdict;
import musiclist.catalog.Verification;
import musiclist.folder.RootedFolder;
import musiclist.folder.checksums.AlbumChecksums;
import musiclist.folder.checksums.ChecksumSource;
import musiclist.folder.checksums.ExpectedChecksum;
import musiclist.folder.checksums.OuterFolder;
import musiclist.folder.checksums.OuterFolders;
import musiclist.scan.layout.CurrentListing;
import musiclist.scan.layout.FoundAlbum;
import musiclist.scan.walk.FileEntry;
import musiclist.search.Library;
import org.jspecify.annotations.Nullable;

/** Lists an album's folder anew, since it may have changed after the last scan, and reads its checksum files. */
final class VerifyPlanner {
    private static final String GONE = "was there at the last scan; if it was moved or renamed, scan";

    private final Catalog catalog;
    private final Library library;
    private final OuterFolders outer;
    private final CurrentListing current;
    private final Clock clock;

    /** An album as the catalog has it now. */
    private record Cataloged(
            CatalogAlbum album,
            List<AudioFile> audio,
            @Nullable Verification verified) {}

    VerifyPlanner(Catalog catalog, Library library, OuterFolders outer, Clock clock, Monitor monitor) {
        this.catalog = catalog;
        this.library = library;
        this.outer = outer;
        this.clock = clock;
        current = new CurrentListing(library.catalog(), monitor);
    }

    /** Throws if the disk was there when the command began, and is gone. */
    VerifyPlan plan(CatalogAlbum album) {
        Disk disk = library.disk(album);
        Cataloged known = latest(album);
        if (!library.online(disk)) {
            return outOfReach(
                    known, VerifyPlan.Reach.OFFLINE, Verdict.UNCHECKED, "the disk \"" + disk.name() + "\" is offline");
        }
        VerifyPlan plan = planOnline(known);
        DiskGoneException.check(disk, library.catalog().disks());
        return plan;
    }

    /** A run may take hours, in which another process can scan or tag. */
    private Cataloged latest(CatalogAlbum chosen) {
        Snapshot snapshot = catalog.read();
        CatalogAlbum album = snapshot.album(chosen.id());
        if (album == null || album.disk() != chosen.disk()) {
            snapshot = library.catalog();
            album = chosen;
        }
        return new Cataloged(album, snapshot.layers(album).audio(), snapshot.verification(album));
    }

    @SuppressWarnings("try")
    private VerifyPlan planOnline(Cataloged known) {
        Path folder = library.folder(known.album);
        // Opening the folder tells one that is gone from one that cannot be listed.
        try (DirectoryStream<Path> unused = Files.newDirectoryStream(folder)) {
            FoundAlbum found = current.album(known.album);
            return found != null ? plan(known, found) : gone(known, folder);
        } catch (NoSuchFileException e) {
            return gone(known, folder);
        } catch (IOException e) {
            return outOfReach(
                    known,
                    VerifyPlan.Reach.UNKNOWN,
                    Verdict.UNCHECKED,
                    "its folder cannot be listed: " + Failure.reason(e));
        }
    }

    private VerifyPlan plan(Cataloged known, FoundAlbum found) {
        CatalogAlbum album = known.album;
        RootedFolder folder =
                RootedFolder.of(library.disk(album), album.location().folder());
        Set<String> audio = found.audio().stream().map(FileEntry::key).collect(Collectors.toSet());
        List<FileCheck> settled = new ArrayList<>();
        for (AudioFile file : known.audio) {
            // What lies in a folder that cannot be listed is not known to be gone.
            if (found.isUnlisted(file.key())) {
                audio.add(file.key());
            } else if (!audio.contains(file.key())) {
                settled.add(new FileCheck(file.key(), Verdict.MISSING, GONE, clock.millis(), null));
            }
        }
        List<String> others = found.others().stream()
                .map(FileEntry::key)
                .sorted(NaturalOrder::compare)
                .toList();
        AlbumChecksums checksums = outer.checksums(album, folder, audio, others);
        checksums
                .faults()
                .forEach((key, faults) ->
                        settled.add(folder.unchecked(key, ChecksumSource.describe(faults), clock.millis())));
        return new VerifyPlan(
                album,
                VerifyPlan.Reach.ONLINE,
                items(known, found, folder, audio, checksums),
                settled,
                checksums.unplaced(),
                others.stream().filter(ChecksumSheet::isNamed).toList());
    }

    private List<FileToVerify> items(
            Cataloged known, FoundAlbum found, RootedFolder folder, Set<String> audio, AlbumChecksums checksums) {
        Map<String, @Nullable String> faults = new HashMap<>();
        found.audio().forEach(file -> faults.put(file.key(), file.fault()));
        Map<String, AudioFile> scanned = new HashMap<>();
        known.audio.forEach(file -> scanned.put(file.key(), file));
        Map<String, FileCheck> earlier = known.verified == null ? Map.of() : known.verified.byKey();
        Map<String, List<ExpectedChecksum>> linesByHash = checksums.byHash();
        List<OuterFolder> above = outer.above(known.album);
        return Stream.concat(audio.stream(), checksums.files().stream())
                .distinct()
                .sorted(NaturalOrder::compare)
                .map(key -> {
                    boolean isAudio = audio.contains(key) || AudioReader.isAudioExtension(FileNames.extension(key));
                    List<ExpectedChecksum> perhaps = new ArrayList<>(isAudio ? checksums.perhapsAbout(key) : List.of());
                    above.forEach(one -> perhaps.addAll(one.perhapsAbout(known.album, key)));
                    return new FileToVerify(
                            key,
                            folder.resolve(key),
                            isAudio,
                            folder.leadsOut(key) ? RootedFolder.LEADS_OUT : faults.get(key),
                            scanned.get(key),
                            earlier.get(key),
                            checksums.about(key),
                            perhaps,
                            linesByHash);
                })
                .toList();
    }

    private VerifyPlan gone(Cataloged known, Path folder) {
        return outOfReach(
                known,
                mayBeUnmounted(folder) ? VerifyPlan.Reach.UNKNOWN : VerifyPlan.Reach.GONE,
                Verdict.MISSING,
                GONE);
    }

    /** A disk that was mounted inside the root leaves an empty folder, or a link that leads nowhere. */
    private static boolean mayBeUnmounted(Path folder) {
        Path parent = folder.getParent();
        if (parent != null && !Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
            return mayBeUnmounted(parent);
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.findAny().isEmpty();
        } catch (IOException | UncheckedIOException e) {
            return true;
        }
    }

    private VerifyPlan outOfReach(Cataloged known, VerifyPlan.Reach reach, Verdict verdict, String detail) {
        List<FileCheck> files = known.audio.stream()
                .map(file -> new FileCheck(file.key(), verdict, detail, clock.millis(), null))
                .toList();
        return new VerifyPlan(known.album, reach, List.of(), files, List.of(), List.of());
    }
}
