package musiclist.work.trade;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import musiclist.album.naming.NameKeys;
import musiclist.base.dates.DateReader;
import musiclist.base.report.Monitor;
import musiclist.catalog.CatalogAlbum;
import musiclist.search.Library;
import musiclist.search.query.Query;

/** What the catalog holds more than once, and what it holds on one disk only. */
public final class Dupes {
    private record Stored(long disk, long bytes) {}

    private record Performance(String artist, String day) {}

    private record Version(int copies, EarlyOrLate earlyOrLate, ComparedAlbum album) {}

    private final DateReader dates;
    private final Monitor monitor;
    private final List<IdenticalAlbums> all;
    private final SharedFiles shared;

    public Dupes(Library library, DateReader dates, Monitor monitor) {
        this(mine(library, library.albums(Query.ALL)), dates, monitor);
    }

    /** Returns albums of the catalog in the form in which they are compared. */
    public static List<ComparedAlbum> mine(Library library, List<CatalogAlbum> albums) {
        return albums.stream().map(album -> ComparedAlbum.mine(library, album)).toList();
    }

    Dupes(List<ComparedAlbum> albums, DateReader dates, Monitor monitor) {
        this.dates = dates;
        this.monitor = monitor;
        all = IdenticalAlbums.among(albums, dates, monitor);
        shared = new SharedFiles(all);
    }

    /** Returns the groups that have one of these albums in them: whole copies, shared files, then shows. */
    public List<DupeGroup> groupsAround(List<ComparedAlbum> albums) {
        Set<Long> wanted = albums.stream().map(ComparedAlbum::id).collect(Collectors.toSet());
        return Stream.of(wholeCopies(), sharedFiles(), shows())
                .flatMap(List::stream)
                .filter(group -> group.albums().stream().anyMatch(album -> wanted.contains(album.id())))
                .toList();
    }

    /** Returns the other albums that have the very same audio as this one. */
    public List<ComparedAlbum> copiesOf(ComparedAlbum album) {
        return all.stream()
                .map(IdenticalAlbums::albums)
                .filter(copies -> copies.stream().anyMatch(one -> one.id() == album.id()))
                .flatMap(List::stream)
                .filter(one -> one.id() != album.id())
                .toList();
    }

    /** Returns those of these albums that would lose audio if their disk failed. */
    public List<ComparedAlbum> onOneDisk(List<ComparedAlbum> albums) {
        Set<Long> spread = new HashSet<>();
        for (List<SharedFiles.Holder> holders : shared.all()) {
            if (holders.stream()
                            .flatMap(this::stored)
                            .map(Stored::disk)
                            .distinct()
                            .count()
                    > 1) {
                spread.add(holders.get(0).key());
            }
        }
        Set<Long> unsafe = new HashSet<>();
        for (IdenticalAlbums copies : all) {
            AudioSignature signature = copies.signature();
            if (copies.disks().size() == 1
                    && !IntStream.range(0, signature.files())
                            .mapToLong(signature::key)
                            .allMatch(spread::contains)) {
                copies.albums().forEach(album -> unsafe.add(album.id()));
            }
        }
        return albums.stream().filter(album -> unsafe.contains(album.id())).toList();
    }

    private List<DupeGroup> wholeCopies() {
        List<DupeGroup> groups = new ArrayList<>();
        for (IdenticalAlbums copies : all) {
            AudioSignature signature = copies.signature();
            if (copies.albums().size() > 1 && signature.files() > 0) {
                long wasted = waste(copies.albums().stream()
                        .map(album ->
                                new Stored(album.disk(), album.album().summary().bytes())));
                groups.add(new DupeGroup(
                        DupeGroup.Kind.WHOLE, copies.albums(), signature.files(), signature.isFingerprinted(), wasted));
            }
        }
        return groups;
    }

    /** Files that lie in the same albums form one group, so a song on fifty samplers makes one and not a thousand. */
    private List<DupeGroup> sharedFiles() {
        Map<List<Integer>, List<List<SharedFiles.Holder>>> byAlbums = new LinkedHashMap<>();
        for (List<SharedFiles.Holder> holders : shared.all()) {
            if (holders.stream()
                    .allMatch(holder -> all.get(holder.copies()).signature().identifies(holder.file()))) {
                List<Integer> albums = holders.stream()
                        .map(SharedFiles.Holder::copies)
                        .distinct()
                        .toList();
                byAlbums.computeIfAbsent(albums, first -> new ArrayList<>()).add(holders);
            }
        }
        List<DupeGroup> groups = new ArrayList<>();
        byAlbums.forEach((indexes, files) -> {
            List<ComparedAlbum> albums = indexes.stream()
                    .flatMap(at -> all.get(at).albums().stream())
                    .toList();
            long wasted = files.stream()
                    .mapToLong(holders -> waste(holders.stream().flatMap(this::stored)))
                    .sum();
            groups.add(new DupeGroup(DupeGroup.Kind.PART, albums, files.size(), true, wasted));
        });
        return groups;
    }

    /** Once for each disk, as a second whole copy there is counted with its own group. */
    private Stream<Stored> stored(SharedFiles.Holder holder) {
        IdenticalAlbums copies = all.get(holder.copies());
        return copies.disks().stream()
                .map(disk -> new Stored(disk, copies.signature().bytes(holder.file())));
    }

    /** Each disk keeps its largest copy, which makes this the least that can be freed. */
    private static long waste(Stream<Stored> copies) {
        return copies
                .collect(Collectors.groupingBy(Stored::disk, Collectors.summarizingLong(Stored::bytes)))
                .values()
                .stream()
                .mapToLong(sizes -> sizes.getSum() - sizes.getMax())
                .sum();
    }

    private List<DupeGroup> shows() {
        Map<Performance, List<Version>> byDay = new LinkedHashMap<>();
        for (int at = 0; at < all.size(); at++) {
            monitor.stopIfCancelled();
            for (ComparedAlbum album : all.get(at).albums()) {
                Recording recording = Recording.of(album.album(), dates);
                String day = recording.day();
                if (day != null) {
                    byDay.computeIfAbsent(
                                    new Performance(NameKeys.of(album.artist()), day), first -> new ArrayList<>(1))
                            .add(new Version(at, recording.earlyOrLate(), album));
                }
            }
        }
        return byDay.values().stream()
                .flatMap(Dupes::splitEarlyFromLate)
                .filter(versions -> versions.stream()
                        .anyMatch(version -> version.copies() != versions.get(0).copies()))
                .map(versions -> new DupeGroup(
                        DupeGroup.Kind.SHOW,
                        versions.stream().map(Version::album).toList(),
                        0,
                        false,
                        0))
                .toList();
    }

    /** An album that does not say which of the day's two shows it is goes with each. */
    private static Stream<List<Version>> splitEarlyFromLate(List<Version> day) {
        List<EarlyOrLate> stated = day.stream()
                .map(Version::earlyOrLate)
                .filter(show -> show != EarlyOrLate.UNSTATED)
                .distinct()
                .toList();
        return stated.size() < 2
                ? Stream.of(day)
                : stated.stream()
                        .map(show -> day.stream()
                                .filter(version -> version.earlyOrLate().agreesWith(show))
                                .toList());
    }
}
