package musiclist.command.search;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import musiclist.api.Artist;
import musiclist.api.Durations;
import musiclist.api.Fact;
import musiclist.api.Options;
import musiclist.api.StreamInfo;
import musiclist.api.Track;
import musiclist.catalog.AlbumSummary;
import musiclist.catalog.CatalogAlbum;
import musiclist.catalog.Disk;
import musiclist.search.ArtistTotals;
import musiclist.search.Library;
import musiclist.search.Row;
import musiclist.shell.output.JsonWriter;
import org.jspecify.annotations.Nullable;

/** Albums, tracks and artists as JSON. Keys may be added, and are never renamed. */
final class RowJson {
    private RowJson() {}

    static void write(JsonWriter json, Row row, Library library, ArtistTotals totals) {
        json.beginObject();
        if (row instanceof Row.OfAlbum album) {
            albumFields(json, album.album(), library);
        } else if (row instanceof Row.OfTrack track) {
            trackFields(json, library.tracks(track.album()).get(track.index()));
            json.field("albumPath", library.path(track.album()));
        } else if (row instanceof Row.OfArtist found) {
            Artist artist = found.artist();
            json.field("key", artist.key()).field("altKey", artist.altKey()).field("name", artist.name());
            json.field("sortName", artist.sortName())
                    .field("country", artist.country())
                    .field("notes", artist.notes())
                    .field("seeAlso", artist.seeAlso());
            ArtistTotals.Total total = totals.of(artist);
            json.field("albums", total.albums()).field("bytes", total.bytes());
            length(json, total.seconds());
        }
        json.endObject();
    }

    static void albumFields(JsonWriter json, CatalogAlbum cataloged, Library library) {
        AlbumSummary album = cataloged.summary();
        Disk disk = library.disk(cataloged);
        json.field("root", disk.path())
                .field("disk", disk.name())
                .field("path", library.path(cataloged))
                .field("online", library.online(disk));
        json.field("artistKey", cataloged.artistKey()).field("key", cataloged.key());
        json.field("filedUnder", library.owner(cataloged).name());
        json.field("artist", album.artist()).field("date", album.date()).field("title", album.title());
        for (Fact fact : Fact.values()) {
            json.field(fact.key(), album.facts().get(fact));
        }
        json.field("sources", album.options().sources());
        length(json, album.seconds());
        json.field("bytes", album.bytes()).field("formats", album.sound().formats());
        json.field("added", Instant.ofEpochMilli(cataloged.added()))
                .field("changed", Instant.ofEpochMilli(cataloged.changed()));
        json.name("options").beginObject();
        album.options()
                .values()
                .forEach((name, value) -> json.field(name, requireNonNullElse(Options.truth(value), value)));
        json.endObject().field("notes", album.notes()).name("tracks").beginArray();
        for (Track track : library.tracks(cataloged)) {
            trackFields(json.beginObject(), track);
            json.endObject();
        }
        json.endArray();
    }

    private static void trackFields(JsonWriter json, Track track) {
        json.field("key", track.key()).field("disc", track.disc()).field("trackNumber", track.trackNumber());
        json.field("title", track.title()).field("artist", track.artist()).field("album", track.album());
        json.field("date", track.date()).field("genre", track.genre());
        length(json, track.seconds());
        if (track.start() != null) {
            json.field("start", track.start());
        }
        StreamInfo stream = track.stream();
        if (stream != null) {
            json.field("format", stream.format()).field("sampleRate", known(stream.sampleRate()));
            json.field("channels", known(stream.channels())).field("bits", known(stream.bits()));
            json.field("lossless", stream.lossless()).field("fingerprint", stream.fingerprint());
        }
        json.field("bytes", track.key() == null ? null : track.bytes()).field("problem", track.problem());
    }

    private static void length(JsonWriter json, @Nullable Double seconds) {
        json.field("seconds", seconds).field("duration", seconds == null ? null : Durations.full(seconds));
    }

    private static @Nullable Integer known(int number) {
        return number == 0 ? null : number;
    }
}
