package musiclist.work.trade;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import musiclist.album.naming.NameKeys;
import musiclist.api.Artist;
import musiclist.base.report.Monitor;
import musiclist.search.Library;
import org.jspecify.annotations.Nullable;

/** My albums, indexed to find those that match one of theirs. */
final class MyAlbumIndex {
    /** An album of mine that is the same show, or the same audio under another name. */
    record Match(
            MyAlbum mine,
            boolean same,
            MatchBasis basis,
            @Nullable FilesFound files) {
        Match(MyAlbum mine, boolean same, MatchBasis basis) {
            this(mine, same, basis, null);
        }
    }

    /** An artist with a date or a title, kept apart by whether the album is a concert with a full date. */
    private record Entry(String artist, String detail, boolean dated) {}

    /** A file that is on more albums, such as a station's jingle, identifies none of them. */
    private static final int MOST_HOLDERS = 20;

    private final Library library;
    private final ChecksumMatches checksums;
    private final Map<Entry, List<MyAlbum>> byName = new HashMap<>();
    private final Map<Long, List<MyAlbum>> byAudio = new HashMap<>();

    MyAlbumIndex(Library library, List<MyAlbum> mine, List<TheirAlbum> theirs, Monitor monitor) {
        this.library = library;
        checksums = new ChecksumMatches(library, theirs, monitor);
        long[] theirAudio =
                theirs.stream().flatMapToLong(TheirAlbum::fingerprints).sorted().toArray();
        int done = 0;
        for (MyAlbum album : mine) {
            monitor.stopIfCancelled();
            monitor.progress("Comparing albums", done++, mine.size());
            Artist owner = library.owner(album.album());
            Stream<String> names = Stream.of(album.recording().artist(), owner.name(), owner.altKey())
                    .filter(Objects::nonNull);
            Recording recording = album.recording();
            entries(names.toList(), details(recording), recording.day() != null)
                    .forEach(entry -> byName.computeIfAbsent(entry, first -> new ArrayList<>(1))
                            .add(album));
            checksums.add(album);
            if (theirAudio.length > 0) {
                addAudio(album, theirAudio);
            }
        }
    }

    /** Albums that match share most files, so three of them are enough for the index. */
    private void addAudio(MyAlbum album, long[] theirAudio) {
        AudioSignature signature = AudioSignature.of(library, album.album());
        IntStream.range(0, signature.files())
                .filter(signature::identifies)
                .mapToLong(signature::key)
                .filter(key -> Arrays.binarySearch(theirAudio, key) >= 0)
                .limit(3)
                .forEach(key -> byAudio.computeIfAbsent(key, first -> new ArrayList<>(1))
                        .add(album));
    }

    List<Match> matches(TheirAlbum theirs) {
        Map<Long, Match> matches = new LinkedHashMap<>();
        candidates(theirs.recording())
                .filter(mine -> mine.recording().isSameShow(theirs.recording()))
                .forEach(mine -> matches.computeIfAbsent(mine.album().id(), id -> compare(mine, theirs)));
        theirs.fingerprints()
                .mapToObj(key -> byAudio.getOrDefault(key, List.of()))
                .filter(holders -> holders.size() <= MOST_HOLDERS)
                .flatMap(List::stream)
                .filter(mine ->
                        !matches.containsKey(mine.album().id()) && Objects.equals(sameAudio(mine, theirs), true))
                .forEach(mine -> matches.put(mine.album().id(), new Match(mine, true, MatchBasis.AUDIO)));
        if (!theirs.checksums().isEmpty()) {
            List<MyAlbum> sameShow = matches.values().stream().map(Match::mine).toList();
            checksums
                    .filesFound(theirs, sameShow)
                    .forEach((mine, files) ->
                            matches.put(mine.album().id(), new Match(mine, files.isMost(), MatchBasis.AUDIO, files)));
        }
        return List.copyOf(matches.values());
    }

    private Match compare(MyAlbum mine, TheirAlbum theirs) {
        Recording own = mine.recording();
        Recording other = theirs.recording();
        Boolean sameAudio = sameAudio(mine, theirs);
        if (sameAudio != null) {
            return new Match(mine, sameAudio, MatchBasis.AUDIO);
        }
        if (checksums.excludes(theirs, mine)) {
            return new Match(mine, false, MatchBasis.AUDIO);
        }
        if (own.shnid() != null && other.shnid() != null) {
            return new Match(mine, own.shnid().equals(other.shnid()), MatchBasis.SHNID);
        }
        if (own.sources().isEmpty() || other.sources().isEmpty()) {
            return new Match(mine, true, MatchBasis.NAME);
        }
        return new Match(mine, !Collections.disjoint(own.sources(), other.sources()), MatchBasis.SOURCE);
    }

    private @Nullable Boolean sameAudio(MyAlbum mine, TheirAlbum theirs) {
        return theirs.fingerprints().findAny().isEmpty()
                ? null
                : theirs.hasAudioOf(AudioSignature.of(library, mine.album()));
    }

    /** Concerts are looked up by their day alone, or each night at a venue would be compared with all the others. */
    private Stream<MyAlbum> candidates(Recording theirs) {
        List<String> artist = List.of(theirs.artist());
        List<String> details = details(theirs);
        String day = theirs.day();
        return Stream.concat(
                        entries(artist, day == null ? details : List.of(day), true), entries(artist, details, false))
                .flatMap(entry -> byName.getOrDefault(entry, List.of()).stream());
    }

    private static List<String> details(Recording recording) {
        return Stream.concat(Stream.ofNullable(recording.shownDate()), recording.titleKeys().stream())
                .toList();
    }

    private static Stream<Entry> entries(List<String> artists, List<String> details, boolean dated) {
        return artists.stream()
                .distinct()
                .flatMap(name -> NameKeys.ofArtist(name).stream())
                .distinct()
                .flatMap(artist -> details.stream().map(detail -> new Entry(artist, detail, dated)));
    }
}
