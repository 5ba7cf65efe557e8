package musiclist.services;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.util.List;

/** A part of a JSON reply. What is absent, null or of another type reads as empty, since replies leave out much. */
record JsonValue(JsonElement json) {
    static final JsonValue NONE = new JsonValue(JsonNull.INSTANCE);

    /** Returns {@link #NONE} for what is not JSON. */
    static JsonValue parse(String text) {
        try {
            return new JsonValue(JsonParser.parseString(text));
        } catch (JsonParseException e) {
            return NONE;
        }
    }

    JsonValue get(String key) {
        JsonElement member = json.isJsonObject() ? json.getAsJsonObject().get(key) : null;
        return member == null ? NONE : new JsonValue(member);
    }

    boolean isList(String key) {
        return get(key).json.isJsonArray();
    }

    List<JsonValue> list(String key) {
        return isList(key)
                ? get(key).json.getAsJsonArray().asList().stream()
                        .map(JsonValue::new)
                        .toList()
                : List.of();
    }

    /** Returns text, a number or a boolean as it is written, outer spaces included. */
    String raw(String key) {
        JsonElement member = get(key).json;
        return member.isJsonPrimitive() ? member.getAsString() : "";
    }

    String text(String key) {
        return raw(key).strip();
    }

    /** Returns a whole number, which may be written as text, or 0. */
    int number(String key) {
        String text = text(key);
        return text.matches("\\d{1,9}") ? Integer.parseInt(text) : 0;
    }
}
