package musiclist.folder.destination;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import musiclist.api.Track;
import musiclist.base.text.FileNames;
import musiclist.catalog.CatalogAlbum;

/** The values that one album's tracks give to the fields of a {@link NameTemplate}. */
public final class TrackFields {
    private final CatalogAlbum album;
    private final String folderName;
    private final List<Track> tracks;
    private final boolean severalDiscs;

    /** Takes the name of the album's folder, and the tracks that have files. */
    public TrackFields(CatalogAlbum album, String folderName, List<Track> tracks) {
        this.album = album;
        this.folderName = folderName;
        this.tracks = tracks;
        severalDiscs = tracks.stream()
                        .map(Track::disc)
                        .filter(Objects::nonNull)
                        .distinct()
                        .count()
                > 1;
    }

    public boolean hasSeveralDiscs() {
        return severalDiscs;
    }

    /** A track without a number gets its position on its disc. */
    public int number(Track track) {
        Integer number = track.trackNumber();
        return number != null
                ? number
                : 1
                        + tracks.stream()
                                .filter(other -> Objects.equals(other.disc(), track.disc()))
                                .toList()
                                .indexOf(track);
    }

    public String padded(int number) {
        return String.format(Locale.ROOT, tracks.size() > 99 && !severalDiscs ? "%03d" : "%02d", number);
    }

    /** Returns a map that the caller may change. Takes whether the number starts with the disc, as in 2-01. */
    public Map<String, String> values(Track track, boolean withDisc) {
        String date = requireNonNullElse(album.summary().date(), "");
        String disc = Objects.toString(track.disc(), "");
        String name = FileNames.lastName(requireNonNull(track.key()));
        Map<String, String> values = new HashMap<>();
        values.put("artist", album.summary().artist());
        values.put("date", date);
        values.put("year", date.matches("(?s)[0-9][0-9xX?]{3}.*") ? date.substring(0, 4) : "");
        values.put("album", album.summary().title());
        values.put("disc", disc.isEmpty() ? "1" : disc);
        values.put("number", (withDisc && !disc.isEmpty() ? disc + "-" : "") + padded(number(track)));
        values.put("title", track.title());
        values.put(
                "trackartist",
                requireNonNullElse(track.artist(), album.summary().artist()));
        values.put("genre", requireNonNullElse(track.genre(), ""));
        values.put("folder", folderName);
        values.put("file", name.contains(".") ? name.substring(0, name.lastIndexOf('.')) : name);
        values.replaceAll((field, value) -> FileNames.display(value));
        return values;
    }
}
