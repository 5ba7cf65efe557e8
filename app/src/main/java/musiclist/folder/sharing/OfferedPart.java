package musiclist.folder.sharing;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import musiclist.album.naming.SideFileKind;
import musiclist.album.resolve.AlbumResolver;
import musiclist.album.resolve.AudioFile;
import musiclist.album.resolve.Layer;
import musiclist.album.resolve.LayeredValue;
import musiclist.album.resolve.Layers;
import musiclist.album.resolve.ResolvedAlbum;
import musiclist.album.resolve.ResolvedTrack;
import musiclist.api.Track;
import musiclist.base.text.Fold;
import musiclist.catalog.AlbumSummary;
import musiclist.catalog.CatalogAlbum;
import musiclist.search.Library;

/** An album without its withheld files, and without the titles, lengths and facts that came from them. */
public record OfferedPart(CatalogAlbum album, Layers layers, List<Track> tracks) {
    /** Returns an album of which nothing is withheld. */
    public static OfferedPart whole(Library library, CatalogAlbum album) {
        Layers layers = library.catalog().layers(album);
        return new OfferedPart(album, layers, AlbumResolver.resolve(layers).tracks());
    }

    static OfferedPart without(Set<String> withheld, Library library, CatalogAlbum album) {
        Layers all = library.catalog().layers(album);
        Layers layers = reduced(all, audioLeft(all, withheld), withheld);
        ResolvedAlbum resolved = AlbumResolver.resolve(layers);
        if (layers.audio().size() < all.audio().size()) {
            // The entries of album.tracks[] go by position, so they must be resolved against all the files.
            resolved = withTracksOf(AlbumResolver.resolve(reduced(all, all.audio(), withheld)), resolved, layers);
        }
        CatalogAlbum cataloged = new CatalogAlbum(
                album.id(),
                album.disk(),
                album.location(),
                album.artistKey(),
                album.added(),
                album.changed(),
                album.hashes(),
                AlbumSummary.of(layers, resolved));
        return new OfferedPart(cataloged, layers, resolved.tracks());
    }

    /** Returns the audio files that are not withheld, and that are no image with a withheld track in it. */
    static List<AudioFile> audioLeft(Layers layers, Set<String> withheld) {
        if (layers.audio().stream().noneMatch(file -> withheld.contains(file.key()))) {
            return layers.audio();
        }
        List<Track> tracks = AlbumResolver.resolve(layers).tracks().stream()
                .filter(track -> track.key() != null)
                .toList();
        List<String> titles = tracks.stream()
                .filter(track -> track.start() == null && withheld.contains(track.key()))
                .map(track -> Fold.fold(track.title()))
                .toList();
        // A spare image has no tracks of its own, and so is not among these.
        Set<String> left = tracks.stream()
                .map(track -> requireNonNull(track.key()))
                .collect(Collectors.toCollection(HashSet::new));
        left.removeAll(withheld);
        tracks.stream()
                .filter(track -> track.start() != null
                        && titles.stream().anyMatch(title -> title.contains(Fold.fold(track.title()))))
                .forEach(track -> left.remove(track.key()));
        return layers.audio().stream().filter(file -> left.contains(file.key())).toList();
    }

    /**
     * The catalog does not know which info file a value came from, so if one is withheld, the values of all are
     * dropped.
     */
    private static Layers reduced(Layers all, List<AudioFile> audio, Set<String> withheld) {
        boolean infos = withheld.stream().noneMatch(key -> SideFileKind.of(key) == SideFileKind.INFO);
        return new Layers(
                all.filing(),
                all.rules(),
                audio,
                all.media(),
                all.sheets().stream()
                        .filter(sheet -> !withheld.contains(sheet.key()))
                        .toList(),
                infos ? all.setlist() : Map.of(),
                infos ? all.infos() : List.of(),
                all.ini(),
                all.iniUnread(),
                all.sideFiles().stream().filter(key -> !withheld.contains(key)).toList(),
                all.problems(),
                all.readingVersion());
    }

    /** An entry of album.tracks[] without a file may be about a withheld one, and is left out too. */
    private static ResolvedAlbum withTracksOf(ResolvedAlbum whole, ResolvedAlbum part, Layers layers) {
        Set<String> keys = layers.audio().stream().map(AudioFile::key).collect(Collectors.toSet());
        List<ResolvedTrack> tracks = whole.resolvedTracks().stream()
                .filter(track -> keys.contains(track.track().key()))
                .toList();
        LayeredValue<Double> seconds = tracks.stream()
                .flatMap(track -> Stream.ofNullable(track.track().seconds()))
                .reduce(Double::sum)
                .map(sum -> new LayeredValue<>(sum, Layer.AUDIO, null))
                .orElse(null);
        return new ResolvedAlbum(
                part.artist(),
                part.artistSort(),
                part.date(),
                part.title(),
                part.facts(),
                seconds,
                part.options(),
                part.notes(),
                tracks,
                part.iniUnreadable(),
                part.problems());
    }
}
