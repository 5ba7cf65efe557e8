package musiclist.scan;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import musiclist.album.ini.Ini;
import musiclist.album.ini.IniKind;
import musiclist.album.ini.IniParser;
import musiclist.album.resolve.ArtistResolver;
import musiclist.album.resolve.IniProblems;
import musiclist.api.Artist;
import musiclist.base.parallel.Workers;
import musiclist.base.report.Problem;
import musiclist.base.text.FileNames;
import musiclist.catalog.ArtistFolder;
import musiclist.catalog.CatalogWriter;
import musiclist.catalog.Disk;
import musiclist.catalog.Snapshot;
import musiclist.scan.layout.FoundArtist;
import musiclist.scan.read.SideFiles;

/** Keeps the catalog's records of one disk's artists' folders. Each ini file is read once. */
final class ArtistCataloger {
    private record ReadArtist(FoundArtist found, Artist artist, List<Problem> problems) {}

    private final Disk disk;
    private final CatalogWriter writer;
    private final ScanCounter counter;
    private final Map<String, ArtistFolder> stored = new HashMap<>();
    private final Map<String, Artist> byPlace = new HashMap<>();

    ArtistCataloger(Disk disk, CatalogWriter writer, Snapshot catalog, ScanCounter counter) {
        this.disk = disk;
        this.writer = writer;
        this.counter = counter;
        for (ArtistFolder folder : catalog.artists()) {
            if (folder.disk() == disk.id()) {
                stored.put(folder.place(), folder);
            }
        }
    }

    Artist add(FoundArtist found) {
        return byPlace.computeIfAbsent(found.place(), place -> store(read(found)));
    }

    /** Adds the artists at once, so that their ini files are read in parallel. */
    void addAll(List<FoundArtist> artists, Workers workers) {
        List<FoundArtist> withIni = artists.stream()
                .filter(found -> found.iniName() != null && !byPlace.containsKey(found.place()))
                .toList();
        Map<FoundArtist, ReadArtist> read = new HashMap<>();
        workers.request(withIni, this::read).forEach(artist -> read.put(artist.found(), artist));
        for (FoundArtist found : artists) {
            byPlace.computeIfAbsent(found.place(), place -> store(read.computeIfAbsent(found, this::read)));
        }
    }

    /** Removes the records of all other folders than these. */
    void keepOnly(Predicate<String> place) {
        stored.values().stream().filter(folder -> !place.test(folder.place())).forEach(writer::remove);
    }

    /** While an ini file cannot be read, its earlier values are kept. */
    private ReadArtist read(FoundArtist found) {
        ArtistFolder old = stored.get(found.place());
        String iniName = found.iniName();
        Artist artist = ArtistResolver.resolve(found.key(), Ini.EMPTY);
        List<Problem> problems = List.of();
        if (iniName != null) {
            try {
                Path file = FileNames.pathOf(disk.pathOf(FileNames.join(found.place(), iniName)));
                Ini ini = IniParser.parse(SideFiles.text(file, disk.rules().charset()), IniKind.ARTIST);
                artist = ArtistResolver.resolve(found.key(), ini);
                problems = IniProblems.of(iniName, ini);
            } catch (IOException e) {
                artist = old != null ? old.artist() : artist;
                problems = List.of(SideFiles.problem(iniName, e));
            }
        }
        return new ReadArtist(found, artist, problems);
    }

    private Artist store(ReadArtist read) {
        FoundArtist found = read.found();
        ArtistFolder old = stored.get(found.place());
        ArtistFolder folder = new ArtistFolder(
                old != null ? old.id() : writer.newId(), disk.id(), found.place(), read.artist(), read.problems());
        if (!folder.equals(old)) {
            writer.put(folder);
            stored.put(found.place(), folder);
        }
        counter.warn(disk.pathOf(found.place()), read.problems());
        return read.artist();
    }
}
