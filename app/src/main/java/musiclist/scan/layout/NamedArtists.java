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
    /** How reliably an album names its artist, weakest first. */
    enum Strength {
        /** A prefix whose artist is unknown. */
        UNKNOWN_PREFIX,
        /** Only the files name the artist, as they do for a composer's or a producer's albums. */
        FILES,
        /** The name has the form "Band - Title", which may also be a title and a subtitle. */
        NAME,
        /** A prefix whose artist is known. Another artist may have the same letters. */
        KNOWN_PREFIX,
        /** The name leaves no doubt, or the files agree with it. */
        SURE
    }

    record Mention(String artist, Strength strength) {}

    /** The artists that the albums below a folder name, and the number of all albums there. */
    record Mentions(List<Mention> all, int albums) {
        int count(Predicate<Mention> test) {
            return (int) all.stream().filter(test).count();
        }

        int artists(Strength... strengths) {
            return (int) all.stream()
                    .filter(mention -> List.of(strengths).contains(mention.strength()))
                    .map(mention -> NameKeys.of(mention.artist()))
                    .distinct()
                    .count();
        }
    }

    private final Function<FoundAlbum, FilingHints> hints;
    private final Map<String, String> prefixes;
    private final Map<String, Optional<Mention>> byPlace = new HashMap<>();

    /** Takes the prefixes of ml.ini. */
    NamedArtists(Function<FoundAlbum, FilingHints> hints, Map<String, String> prefixes) {
        this.hints = hints;
        this.prefixes = prefixes;
    }

    FilingHints hintsOf(FoundAlbum album) {
        return hints.apply(album);
    }

    Mentions below(FolderNode node) {
        List<Mention> mentions = new ArrayList<>();
        node.forEachAlbum((album, name) -> of(album, name).ifPresent(mentions::add));
        return new Mentions(mentions, node.countAlbums());
    }

    Optional<Mention> of(FoundAlbum album, FolderName name) {
        return byPlace.computeIfAbsent(album.place(), place -> Optional.ofNullable(read(album, name)));
    }

    private @Nullable Mention read(FoundAlbum album, FolderName name) {
        FilingHints hint = hintsOf(album);
        String inFiles = hint.artist();
        if (inFiles != null && NameKeys.related(inFiles, name.text)) {
            return new Mention(inFiles, Strength.SURE);
        }
        ArtistInName split = name.split();
        boolean named =
                split != null && split.certainty() != ArtistInName.Certainty.DOUBTFUL && !isPlace(split.artist());
        if (named && requireNonNull(split).certainty() == ArtistInName.Certainty.CLEAR) {
            return new Mention(split.artist(), Strength.SURE);
        }
        String prefix = hint.prefix() != null ? hint.prefix() : EtreePrefixes.prefixOf(name.text, "");
        if (inFiles != null) {
            return new Mention(inFiles, prefix != null ? Strength.KNOWN_PREFIX : Strength.FILES);
        }
        if (prefix != null) {
            String known = prefixes.getOrDefault(prefix.toUpperCase(Locale.ROOT), EtreePrefixes.artistOf(prefix));
            return known != null
                    ? new Mention(known, Strength.KNOWN_PREFIX)
                    : new Mention(prefix, Strength.UNKNOWN_PREFIX);
        }
        return named ? new Mention(requireNonNull(split).artist(), Strength.NAME) : null;
    }

    /** "Paris 1977-05-08 Olympia" starts with a town. */
    private static boolean isPlace(String text) {
        return !PlaceName.parse(text).equals(PlaceName.NONE);
    }
}
