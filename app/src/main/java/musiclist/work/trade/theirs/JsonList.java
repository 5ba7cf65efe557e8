package musiclist.work.trade.theirs;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import musiclist.api.Options;
import musiclist.base.dates.DateReader;
import musiclist.base.report.Monitor;
import musiclist.base.text.Texts;
import musiclist.work.trade.AudioSignature;
import musiclist.work.trade.Recording;
import musiclist.work.trade.TheirAlbum;
import org.jspecify.annotations.Nullable;

/** Reads what {@code export json} and {@code find --json} write, as a stream, since the tracks make it large. */
final class JsonList {
    private static final Pattern MD5 = Pattern.compile("(?!0{32})\\p{XDigit}{32}");
    private static final String NOT_OURS = "it is JSON, but no list of albums from \"export json\" or \"find --json\"";

    private final JsonParser json;
    private final DateReader dates;
    private final List<TheirAlbum> albums = new ArrayList<>();
    private final List<TheirList.Unreadable> unreadable = new ArrayList<>();

    private JsonList(JsonParser json, DateReader dates) {
        this.json = json;
        this.dates = dates;
    }

    static TheirList read(InputStream in, DateReader dates, Monitor monitor) throws IOException {
        try (JsonParser json = new JsonFactory().createParser(in)) {
            try {
                return new JsonList(json, dates).list(monitor);
            } catch (JsonProcessingException e) {
                throw new IOException(
                        "its JSON is damaged or cut short at line "
                                + json.currentLocation().getLineNr(),
                        e);
            }
        }
    }

    private TheirList list(Monitor monitor) throws IOException {
        boolean inObject = json.nextToken() == JsonToken.START_OBJECT;
        boolean exported = false;
        if (inObject) {
            for (String name = nextField(); !"albums".equals(name); name = nextField()) {
                if (name == null) {
                    throw new IOException(NOT_OURS);
                }
                exported |= name.equals("totals");
                json.skipChildren();
            }
        }
        if (!json.isExpectedStartArrayToken()) {
            throw new IOException(NOT_OURS);
        }
        while (json.nextToken() != JsonToken.END_ARRAY) {
            monitor.stopIfCancelled();
            album();
        }
        if (albums.isEmpty() && !unreadable.isEmpty()) {
            throw new IOException(NOT_OURS);
        }
        if (albums.isEmpty() && !exported) {
            throw new IOException("it is JSON with no album in it");
        }
        requireEnd(inObject);
        return new TheirList(albums, unreadable, List.of(), TheirList.JSON);
    }

    /** Of two lists that were joined into one file, the second would go unread. */
    private void requireEnd(boolean inObject) throws IOException {
        while (inObject && nextField() != null) {
            json.skipChildren();
        }
        if (json.nextToken() != null) {
            throw new IOException("more JSON follows the list at line "
                    + json.currentLocation().getLineNr() + ". Compare one list at a time");
        }
    }

    private void album() throws IOException {
        int line = json.currentTokenLocation().getLineNr();
        Map<String, String> options = new LinkedHashMap<>();
        List<Map<String, String>> files = new ArrayList<>();
        Map<String, String> fields = object(name -> {
            if (name.equals("options")) {
                object(nested -> json.skipChildren())
                        .forEach((option, value) -> options.put(option.toUpperCase(Locale.ROOT), value));
            } else if (name.equals("tracks") && json.isExpectedStartArrayToken()) {
                while (json.nextToken() != JsonToken.END_ARRAY) {
                    files.add(object(nested -> json.skipChildren()));
                }
            } else {
                json.skipChildren();
            }
        });
        if (fields.containsKey("albumPath")) {
            throw new IOException("it lists tracks. Ask for \"export json\", or \"find --json\" without --tracks");
        }
        files.removeIf(track -> !track.containsKey("key"));
        add(line, fields, new Options(options), files);
    }

    private void add(int line, Map<String, String> fields, Options options, List<Map<String, String>> files) {
        String artist = fields.getOrDefault("artist", "");
        String date = fields.getOrDefault("date", "");
        String title = fields.getOrDefault("title", "");
        String text = (artist + " " + date + " " + title).strip();
        if (artist.isEmpty() || (date + title).isEmpty()) {
            String reason = artist.isEmpty() ? "no artist" : "neither a date nor a title";
            unreadable.add(new TheirList.Unreadable(line, reason, text));
            return;
        }
        Recording recording = Recording.of(
                artist,
                date,
                dates.certain(date),
                Recording.titles(title, fields.getOrDefault("key", "")),
                options,
                List.of());
        long[] keys = files.stream()
                .filter(file ->
                        MD5.matcher(file.getOrDefault("fingerprint", "")).matches()
                                && file.getOrDefault("sampleRate", "").matches("\\d{1,9}"))
                .mapToLong(file -> AudioSignature.keyOf(
                        requireNonNull(file.get("fingerprint")), Integer.parseInt(file.get("sampleRate"))))
                .toArray();
        albums.add(new TheirAlbum(line, text, recording, LongStream.of(keys), keys.length == files.size()));
    }

    private interface Nested {
        void read(String name) throws IOException;
    }

    /** Returns the plain values of the current object and passes its lists and objects to {@code nested}. Skips any other value. */
    private Map<String, String> object(Nested nested) throws IOException {
        Map<String, String> values = new LinkedHashMap<>();
        if (!json.isExpectedStartObjectToken()) {
            json.skipChildren();
            return values;
        }
        for (String name = nextField(); name != null; name = nextField()) {
            if (json.currentToken().isStructStart()) {
                nested.read(name);
            } else if (!json.hasToken(JsonToken.VALUE_NULL)) {
                values.put(name, Texts.clean(json.getText()));
            }
        }
        return values;
    }

    /** Moves to the next field's value and returns its name, or null at the end of the object. */
    private @Nullable String nextField() throws IOException {
        String name = json.nextFieldName();
        if (name != null) {
            json.nextToken();
        }
        return name;
    }
}
