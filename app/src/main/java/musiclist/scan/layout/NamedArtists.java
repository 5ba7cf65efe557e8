package musiclist.scan.layout;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import musiclist.album.naming.ArtistInName;
import musiclist.album.naming.EtreePrefixes;
import musiclist.album.naming.NameKeys;
import musiclist.album.naming.PlaceName;
import musiclist.album.resolve.FilingHints;
import org.jspecify.annotations.Nullable;

/** Which artist each album names by itself: in its files, its name or its etree prefix. */
final class NamedArtists {
    /** How much a claim says against the folder around the album. */
    enum Strength {
        /** A prefix that nothing explains. */
        UNKNOWN_PREFIX,
        /** Only the files name the artist, as they do for a composer's or a producer's albums. */
        FILES,
        /** The name has the form "Band - Title", which may also be a title and a subtitle. */
        NAME,
        /** A prefix whose artist is known. Another artist may have the same letters. */
        KNOWN_PREFIX,
        /** The name leaves no doubt, or the files bear it out. */
        SURE
    }

    record Claim(String artist, Strength strength) {}

    /** The claims of the albums below a folder, and the number of those albums. */
    record Claims(List<Claim> all, int albums) {
        int count(Predicate<Claim> test) {
            return (int) all.stream().filter(test).count();
        }

        int artists(Strength... strengths) {
            return (int) all.stream()
                    .filter(claim -> List.of(strengths).contains(claim.strength()))
                    .map(claim -> NameKeys.of(claim.artist()))
                    .distinct()
                    .count();
        }
    }

    private final Function<FoundAlbum, FilingHints> hints;
    private final Map<String, String> prefixes;
    private final Map<String, Optional<Claim>> byPlace = new HashMap<>();

    /** Takes the prefixes of ml.ini. */
    NamedArtists(Function<FoundAlbum, FilingHints> hints, Map<String, String> prefixes) {
        this.hints = hints;
        this.prefixes = prefixes;
    }

    FilingHints cluesOf(FoundAlbum album) {
        return hints.apply(album);
    }

    Claims below(FolderNode branch) {
        List<Claim> claims = new ArrayList<>();
        branch.forEachAlbum((album, name) -> of(album, name).ifPresent(claims::add));
        return new Claims(claims, branch.countAlbums());
    }

    Optional<Claim> of(FoundAlbum album, FolderName name) {
        return byPlace.computeIfAbsent(album.place(), place -> Optional.ofNullable(read(album, name)));
    }

    private @Nullable Claim read(FoundAlbum album, FolderName name) {
        FilingHints clue = cluesOf(album);
        String inFiles = clue.artist();
        if (inFiles != null && NameKeys.related(inFiles, name.text)) {
            return new Claim(inFiles, Strength.SURE);
        }
        ArtistInName split = name.split();
        boolean named =
                split != null && split.certainty() != ArtistInName.Certainty.DOUBTFUL && !isPlace(split.artist());
        if (named && requireNonNull(split).certainty() == ArtistInName.Certainty.CLEAR) {
            return new Claim(split.artist(), Strength.SURE);
        }
        String prefix = clue.prefix() != null ? clue.prefix() : EtreePrefixes.prefixOf(name.text, "");
        if (inFiles != null) {
            return new Claim(inFiles, prefix != null ? Strength.KNOWN_PREFIX : Strength.FILES);
        }
        if (prefix != null) {
            String known = prefixes.getOrDefault(prefix.toUpperCase(Locale.ROOT), EtreePrefixes.artistOf(prefix));
            return known != null ? new Claim(known, Strength.KNOWN_PREFIX) : new Claim(prefix, Strength.UNKNOWN_PREFIX);
        }
        return named ? new Claim(requireNonNull(split).artist(), Strength.NAME) : null;
    }

    /** "Paris 1977-05-08 Olympia" starts with a town. */
    private static boolean isPlace(String text) {
        return !PlaceName.parse(text).equals(PlaceName.NONE);
    }
}
