package musiclist.album.resolve;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import musiclist.album.naming.AlbumName;
import musiclist.album.naming.ArtistInName;
import musiclist.album.naming.DiscName;
import musiclist.album.naming.NameKeys;
import musiclist.album.naming.SourceKind;
import musiclist.base.dates.DatePatterns;
import musiclist.base.dates.Dates;
import musiclist.base.text.FileNames;
import musiclist.base.text.Texts;
import org.jspecify.annotations.Nullable;

/**
 * What the names of an album's folder and of those around it say.
 *
 * @param artist the artist that a name starts with, where the album lies in no artist's folder
 */
record AlbumNaming(AlbumName album, @Nullable String artist) {
    private static final AlbumNaming LOOSE = new AlbumNaming(new AlbumName(null, "Loose tracks", true, Map.of()), null);
    private static final Pattern FORMAT_FOLDER = Pattern.compile(
            "(?i)(?:audio|flac|shn|wav|aiff|alac|ape|mp3|m4a|aac|ogg|opus)f?(?:[-_ .(),\\d]|bits?|khz|kbps|vbr|v0){0,20}");

    private static final Pattern MONTH_AND_DAY = Pattern.compile(DatePatterns.MONTH_AND_DAY + "(?:$|[ ,_])");

    /** Takes the artist that the files name, which settles whether a name starts with an artist. */
    static AlbumNaming of(Layers layers, @Nullable String artistInFiles) {
        Filing filing = layers.filing();
        if (filing.location().isLoose()) {
            return LOOSE;
        }
        AlbumNaming own = read(withOuterYear(filing), layers, artistInFiles);
        List<String> outerNames = outerNames(filing);
        for (int at = outerNames.size() - 1; at >= 0 && (own.album.date() == null || own.lacksArtist(filing)); at--) {
            own = own.within(read(outerNames.get(at), layers, artistInFiles));
        }
        return own;
    }

    /** In a folder "1977", the name "05-08 Old Mill" has a whole date. */
    private static String withOuterYear(Filing filing) {
        String name = filing.ownName();
        if (!Texts.isDigit(Texts.charAt(name, 0))
                || !MONTH_AND_DAY.matcher(name).lookingAt()) {
            return name;
        }
        String outer = FileNames.lastName(FileNames.parentOf(filing.location().place()));
        return outer.length() == 4 && Dates.startsLikeYear(outer) ? outer + name.charAt(2) + name : name;
    }

    private static List<String> outerNames(Filing filing) {
        Location location = filing.location();
        List<String> names = new ArrayList<>();
        if (location.artistFolder() == null
                && !filing.rootName().isEmpty()
                && !location.place().isEmpty()) {
            names.add(FileNames.display(filing.rootName()));
        }
        for (String place : location.outerPlaces()) {
            if (location.isInKey(place)) {
                names.add(FileNames.display(FileNames.lastName(place)));
            }
        }
        return names;
    }

    private static AlbumNaming read(String name, Layers layers, @Nullable String artistInFiles) {
        String owner = layers.filing().artistName();
        List<String> strip = layers.rules().strip();
        ArtistInName split = ArtistInName.parse(name);
        if (split == null || !isArtist(split, owner, artistInFiles)) {
            return new AlbumNaming(AlbumName.parse(name, strip), null);
        }
        return new AlbumNaming(split.album(name, strip), owner == null ? split.artist() : null);
    }

    private static boolean isArtist(ArtistInName split, @Nullable String owner, @Nullable String artistInFiles) {
        if (owner != null) {
            return NameKeys.related(split.artist(), owner);
        }
        return (artistInFiles != null && NameKeys.related(split.artist(), artistInFiles))
                || split.certainty() == ArtistInName.Certainty.CLEAR
                || (split.certainty() == ArtistInName.Certainty.LIKELY && artistInFiles == null);
    }

    private boolean isFormat() {
        return album.date() == null && FORMAT_FOLDER.matcher(album.title()).matches();
    }

    /** "1977-05-08/SBD" and "1977-05-08/Source 2" are that show. */
    private boolean isSourceOf(AlbumNaming outer) {
        return album.date() == null
                && outer.album.isShow()
                && (SourceKind.ofWord(album.title().toLowerCase(Locale.ROOT)) != null
                        || DiscName.isNumberedSource(album.title()));
    }

    private boolean lacksArtist(Filing filing) {
        return artist == null && filing.artistName() == null;
    }

    /** "1977, Leeds/FLAC" is the Leeds show, and not an album called FLAC. */
    private AlbumNaming within(AlbumNaming outer) {
        AlbumName named = isFormat() || isSourceOf(outer)
                ? new AlbumName(outer.album.date(), outer.album.title(), outer.album.titled(), album.options())
                : album;
        return new AlbumNaming(named, artist != null ? artist : outer.artist);
    }
}
