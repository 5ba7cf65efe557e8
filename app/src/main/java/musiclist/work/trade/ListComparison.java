package musiclist.work.trade;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import musiclist.base.report.Monitor;
import musiclist.search.Library;
import org.jspecify.annotations.Nullable;

/** Another trader's list compared with my albums. */
public final class ListComparison {
    /**
     * One of their albums and those of mine that go with it.
     *
     * @param theirsIsNew false where I have their recording too, and mine is a further source that they lack
     */
    public record Pair(
            TheirAlbum theirs,
            List<MyAlbum> mine,
            MatchBasis basis,
            boolean theirsIsNew,
            @Nullable FilesFound files) {}

    private final List<TheirAlbum> onlyTheirs = new ArrayList<>();
    private final List<MyAlbum> onlyMine = new ArrayList<>();
    private final List<Pair> otherSource = new ArrayList<>();
    private final List<Pair> same = new ArrayList<>();

    /** Those of my albums that they have, or that a row of {@link #otherSource} shows. */
    private final Set<Long> reported = new HashSet<>();

    private final Map<Long, Pair> furtherSources = new HashMap<>();

    /** Reports their albums where they are {@code wanted} themselves, or go with one of mine that is chosen. */
    public ListComparison(
            Library library,
            List<MyAlbum> mine,
            List<TheirAlbum> theirs,
            Predicate<TheirAlbum> wanted,
            Monitor monitor) {
        MyAlbumIndex index = new MyAlbumIndex(library, mine, theirs, monitor);
        for (TheirAlbum album : theirs) {
            monitor.stopIfCancelled();
            List<MyAlbumIndex.Match> matches = index.matches(album);
            if (wanted.test(album)
                    || matches.stream().anyMatch(match -> match.mine().chosen())) {
                place(album, matches);
            }
        }
        for (MyAlbum album : mine) {
            if (album.isOffered() && !reported.contains(album.album().id())) {
                Pair further = furtherSources.get(album.album().id());
                if (further == null) {
                    onlyMine.add(album);
                } else {
                    otherSource.add(further);
                }
            }
        }
    }

    private void place(TheirAlbum theirs, List<MyAlbumIndex.Match> matches) {
        Optional<MatchBasis> best = matches.stream()
                .filter(MyAlbumIndex.Match::same)
                .map(MyAlbumIndex.Match::basis)
                .min(Comparator.naturalOrder());
        if (matches.isEmpty()) {
            onlyTheirs.add(theirs);
        } else if (best.isEmpty()) {
            MatchBasis weakest = Collections.max(
                    matches.stream().map(MyAlbumIndex.Match::basis).toList());
            otherSource.add(new Pair(theirs, report(matches.stream()), weakest, true, mostFiles(matches)));
        } else {
            // Once one album of mine is proven to be theirs, another that merely could be is not.
            Predicate<MyAlbumIndex.Match> isTheirs = match -> match.same() && match.basis() == best.get();
            same.add(
                    new Pair(theirs, report(matches.stream().filter(isTheirs)), best.get(), false, mostFiles(matches)));
            matches.stream()
                    .filter(isTheirs.negate())
                    .forEach(match -> furtherSources.putIfAbsent(
                            match.mine().album().id(),
                            new Pair(theirs, List.of(match.mine()), match.basis(), false, null)));
        }
    }

    private static @Nullable FilesFound mostFiles(List<MyAlbumIndex.Match> matches) {
        return matches.stream()
                .map(MyAlbumIndex.Match::files)
                .filter(Objects::nonNull)
                .max(Comparator.comparingInt(FilesFound::found))
                .orElse(null);
    }

    private List<MyAlbum> report(Stream<MyAlbumIndex.Match> matches) {
        List<MyAlbum> albums = matches.map(MyAlbumIndex.Match::mine).toList();
        albums.forEach(album -> reported.add(album.album().id()));
        return albums;
    }

    public List<TheirAlbum> onlyTheirs() {
        return Collections.unmodifiableList(onlyTheirs);
    }

    public List<MyAlbum> onlyMine() {
        return Collections.unmodifiableList(onlyMine);
    }

    public List<Pair> otherSource() {
        return Collections.unmodifiableList(otherSource);
    }

    public List<Pair> same() {
        return Collections.unmodifiableList(same);
    }
}
