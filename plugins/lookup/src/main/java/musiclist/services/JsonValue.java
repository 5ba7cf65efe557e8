package musiclist.services;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A part of a JSON reply. What is absent, null or of another type reads as empty, since replies leave out much.
 *
 * @param members null unless it is an object
 * @param elements null unless it is an array
 * @param scalar text, a number or a boolean as it is written; otherwise empty
 */
record JsonValue(
        @Nullable Map<String, JsonValue> members, @Nullable List<JsonValue> elements, String scalar) {
    static final JsonValue NONE = new JsonValue(null, null, "");

    private static final int MAX_DEPTH = 255;
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(MAX_DEPTH).build())
            .build();

    /** Returns {@link #NONE} for what is not JSON. A byte-order mark is skipped. */
    static JsonValue parse(String text) {
        try (JsonParser parser = JSON.createParser(text.startsWith("\uFEFF") ? text.substring(1) : text)) {
            JsonValue value = parser.nextToken() == null ? NONE : read(parser);
            return parser.nextToken() == null ? value : NONE;
        } catch (IOException e) {
            return NONE;
        }
    }

    private static JsonValue read(JsonParser parser) throws IOException {
        if (parser.isExpectedStartObjectToken()) {
            Map<String, JsonValue> members = new HashMap<>();
            for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
                parser.nextToken();
                members.put(key, read(parser));
            }
            return new JsonValue(members, null, "");
        }
        if (parser.isExpectedStartArrayToken()) {
            List<JsonValue> elements = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                elements.add(read(parser));
            }
            return new JsonValue(null, elements, "");
        }
        return parser.hasToken(JsonToken.VALUE_NULL) ? NONE : new JsonValue(null, null, parser.getText());
    }

    JsonValue get(String key) {
        return members == null ? NONE : members.getOrDefault(key, NONE);
    }

    boolean isObject() {
        return members != null;
    }

    boolean isList(String key) {
        return get(key).elements != null;
    }

    List<JsonValue> list(String key) {
        return requireNonNullElse(get(key).elements, List.of());
    }

    String text(String key) {
        return get(key).scalar.strip();
    }

    /** Returns the texts of a member that may be one text or an array of them, without the empty ones. */
    List<String> texts(String key) {
        return (isList(key) ? list(key) : List.of(get(key)))
                .stream()
                        .map(value -> value.scalar.strip())
                        .filter(text -> !text.isEmpty())
                        .distinct()
                        .toList();
    }

    /** Returns the first of {@link #texts}, or an empty text. */
    String firstText(String key) {
        return texts(key).stream().findFirst().orElse("");
    }

    /** Returns a whole number, which may be written as text, or 0. */
    int number(String key) {
        String text = text(key);
        return text.matches("\\d{1,9}") ? Integer.parseInt(text) : 0;
    }
}
