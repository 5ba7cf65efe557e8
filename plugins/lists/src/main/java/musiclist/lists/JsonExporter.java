package musiclist.lists;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Map;
import musiclist.api.Album;
import musiclist.api.Durations;
import musiclist.api.ExportRequest;
import musiclist.api.ListExporter;
import musiclist.api.MusicList;
import musiclist.api.Options;
import musiclist.api.StreamInfo;
import musiclist.api.Track;
import org.jspecify.annotations.Nullable;
import org.pf4j.Extension;

/** An array of albums, one a line, with the keys of {@code find --json} except those about the owner's disks. */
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
            json.setRootValueSeparator(null);
            json.writeRaw('[');
            String separator = "\n";
            for (Album album : list.albums()) {
                json.writeRaw(separator);
                album(json, album);
                separator = ",\n";
            }
            json.writeRaw("\n]\n");
        }
        text.flush();
    }

    private static void album(JsonGenerator json, Album album) throws IOException {
        json.writeStartObject();
        json.writeStringField("artistKey", album.owner().key());
        json.writeStringField("key", album.key());
        json.writeStringField("artist", album.artist());
        json.writeStringField("date", album.date());
        json.writeStringField("title", album.title());
        length(json, album.seconds());
        options(json, album.options());
        json.writeArrayFieldStart("notes");
        for (String note : album.notes()) {
            json.writeString(note);
        }
        json.writeEndArray();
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
