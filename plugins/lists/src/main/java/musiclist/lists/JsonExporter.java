package musiclist.lists;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import musiclist.api.Album;
import musiclist.api.Artist;
import musiclist.api.Durations;
import musiclist.api.ExportRequest;
import musiclist.api.Fact;
import musiclist.api.ListExporter;
import musiclist.api.MusicList;
import musiclist.api.Options;
import musiclist.api.StreamInfo;
import musiclist.api.Track;
import org.jspecify.annotations.Nullable;
import org.pf4j.Extension;

/** The list as one object. Artists and albums stand one a line, with the keys of {@code find --json} but no path. */
@Extension
public final class JsonExporter implements ListExporter {
    @Override
    public String name() {
        return "json";
    }

    @Override
    public String description() {
        return "JSON with tracks, for programs and for comparing lists";
    }

    @Override
    public boolean needsTracks() {
        return true;
    }

    @Override
    public void export(MusicList list, ExportRequest request, OutputStream out) throws IOException {
        Writer text = new OutputStreamWriter(out, UTF_8);
        try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
            json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
            json.disable(JsonGenerator.Feature.AUTO_CLOSE_JSON_CONTENT);
            json.setCharacterEscapes(new ControlEscapes());
            json.setPrettyPrinter(new RowPerLine());
            json.writeStartObject();
            json.writeStringField("title", list.title());
            totals(json, list);
            json.writeArrayFieldStart("artists");
            for (Artist artist : list.artists()) {
                artist(json, artist);
            }
            json.writeEndArray();
            json.writeArrayFieldStart("albums");
            for (Album album : list.albums()) {
                album(json, album);
            }
            json.writeEndArray();
            json.writeEndObject();
            json.writeRaw('\n');
        }
        text.flush();
    }

    private static void totals(JsonGenerator json, MusicList list) throws IOException {
        json.writeObjectFieldStart("totals");
        json.writeNumberField("artists", list.artists().size());
        json.writeNumberField("albums", list.totals().albums());
        json.writeNumberField("tracks", list.totals().tracks());
        length(json, list.totals().seconds());
        json.writeNumberField("bytes", list.totals().bytes());
        json.writeEndObject();
    }

    private static void artist(JsonGenerator json, Artist artist) throws IOException {
        json.writeStartObject();
        json.writeStringField("key", artist.key());
        known(json, "altKey", artist.altKey());
        json.writeStringField("name", artist.name());
        known(json, "sortName", artist.sortName());
        known(json, "country", artist.country());
        texts(json, "notes", artist.notes());
        texts(json, "seeAlso", artist.seeAlso());
        json.writeEndObject();
    }

    private static void texts(JsonGenerator json, String name, List<String> texts) throws IOException {
        json.writeArrayFieldStart(name);
        for (String text : texts) {
            json.writeString(text);
        }
        json.writeEndArray();
    }

    private static void album(JsonGenerator json, Album album) throws IOException {
        json.writeStartObject();
        json.writeStringField("artistKey", album.owner().key());
        json.writeStringField("filedUnder", album.owner().name());
        json.writeStringField("key", album.key());
        json.writeStringField("artist", album.artist());
        json.writeStringField("date", album.date());
        json.writeStringField("title", album.title());
        for (Map.Entry<Fact, String> fact : album.facts().entrySet()) {
            json.writeStringField(fact.getKey().key(), fact.getValue());
        }
        length(json, album.seconds());
        json.writeNumberField("bytes", album.bytes());
        options(json, album.options());
        texts(json, "sources", album.options().sources());
        texts(json, "formats", album.formats());
        texts(json, "notes", album.notes());
        json.writeArrayFieldStart("tracks");
        for (Track track : album.tracks()) {
            track(json, track);
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static void options(JsonGenerator json, Options options) throws IOException {
        json.writeObjectFieldStart("options");
        for (Map.Entry<String, String> option : options.values().entrySet()) {
            Boolean truth = Options.truth(option.getValue());
            json.writeObjectField(option.getKey(), truth == null ? option.getValue() : truth);
        }
        json.writeEndObject();
    }

    private static void track(JsonGenerator json, Track track) throws IOException {
        json.writeStartObject();
        known(json, "key", track.key());
        known(json, "disc", track.disc());
        known(json, "trackNumber", track.trackNumber());
        known(json, "title", track.title());
        known(json, "artist", track.artist());
        known(json, "album", track.album());
        known(json, "date", track.date());
        length(json, track.seconds());
        StreamInfo stream = track.stream();
        if (stream != null) {
            known(json, "format", stream.format());
            counted(json, "sampleRate", stream.sampleRate());
            counted(json, "channels", stream.channels());
            counted(json, "bits", stream.bits());
            known(json, "lossless", stream.lossless());
            known(json, "fingerprint", stream.fingerprint());
        }
        known(json, "bytes", track.key() == null ? null : track.bytes());
        json.writeEndObject();
    }

    private static void length(JsonGenerator json, @Nullable Double seconds) throws IOException {
        if (seconds != null) {
            json.writeNumberField("seconds", seconds);
            json.writeStringField("duration", Durations.full(seconds));
        }
    }

    private static void counted(JsonGenerator json, String name, int number) throws IOException {
        known(json, name, number == 0 ? null : number);
    }

    private static void known(JsonGenerator json, String name, @Nullable Object value) throws IOException {
        if (value != null) {
            json.writeObjectField(name, value);
        }
    }
}
