package musiclist.shell.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HexFormat;
import java.util.Map;
import java.util.function.Consumer;
import musiclist.base.text.FileNames;
import org.jspecify.annotations.Nullable;

/** Streams one JSON value, ending it with a line break. Each element of the outermost array or object gets a line. */
public final class JsonWriter {
    private static final int CHUNK = 8192;

    private final Consumer<String> sink;
    private final StringWriter text = new StringWriter();
    private final JsonGenerator json;

    JsonWriter(Consumer<String> sink) {
        this.sink = sink;
        try {
            json = new JsonFactory()
                    .createGenerator(text)
                    .setPrettyPrinter(new Spacing())
                    .setCharacterEscapes(new ControlEscapes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public JsonWriter beginArray() {
        return write(JsonToken.START_ARRAY, "");
    }

    public JsonWriter endArray() {
        return write(JsonToken.END_ARRAY, "");
    }

    public JsonWriter beginObject() {
        return write(JsonToken.START_OBJECT, "");
    }

    public JsonWriter endObject() {
        return write(JsonToken.END_OBJECT, "");
    }

    public JsonWriter name(String name) {
        return write(JsonToken.FIELD_NAME, name);
    }

    /** Writes a name and its {@link #value}. */
    public JsonWriter field(String name, @Nullable Object value) {
        return name(name).value(value);
    }

    /** Writes null, a number, a boolean, a collection or a map as such, and anything else as its text. */
    public JsonWriter value(@Nullable Object value) {
        if (value instanceof Collection<?> items) {
            beginArray();
            for (Object item : items) {
                value(item);
            }
            return endArray();
        }
        if (value instanceof Map<?, ?> fields) {
            beginObject();
            for (Map.Entry<?, ?> field : fields.entrySet()) {
                field(String.valueOf(field.getKey()), field.getValue());
            }
            return endObject();
        }
        if (value == null || (value instanceof Number number && !Double.isFinite(number.doubleValue()))) {
            return write(JsonToken.VALUE_NULL, "null");
        }
        return value instanceof Number || value instanceof Boolean
                ? write(JsonToken.VALUE_EMBEDDED_OBJECT, value.toString())
                : write(JsonToken.VALUE_STRING, value instanceof Path path ? FileNames.rawOf(path) : value.toString());
    }

    private JsonWriter write(JsonToken token, String content) {
        try {
            switch (token) {
                case START_ARRAY -> json.writeStartArray();
                case END_ARRAY -> json.writeEndArray();
                case START_OBJECT -> json.writeStartObject();
                case END_OBJECT -> json.writeEndObject();
                case FIELD_NAME -> json.writeFieldName(FileNames.display(content));
                case VALUE_STRING -> json.writeString(FileNames.display(content));
                default -> json.writeRawValue(content);
            }
            boolean finished = json.getOutputContext().inRoot();
            if (finished || text.getBuffer().length() >= CHUNK) {
                json.flush();
                sink.accept(text.append(finished ? "\n" : "").toString());
                text.getBuffer().setLength(0);
            }
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Breaks lines in the outermost array or object, and puts a space after other commas and after colons. */
    private static final class Spacing extends MinimalPrettyPrinter {
        Spacing() {
            super("");
        }

        @Override
        public void beforeArrayValues(JsonGenerator json) throws IOException {
            json.writeRaw(outermost(json) ? "\n  " : "");
        }

        @Override
        public void beforeObjectEntries(JsonGenerator json) throws IOException {
            beforeArrayValues(json);
        }

        @Override
        public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
            json.writeRaw(outermost(json) ? ",\n  " : ", ");
        }

        @Override
        public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
            writeArrayValueSeparator(json);
        }

        @Override
        public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
            json.writeRaw(": ");
        }

        @Override
        public void writeEndArray(JsonGenerator json, int values) throws IOException {
            json.writeRaw(values > 0 && outermost(json) ? "\n]" : "]");
        }

        @Override
        public void writeEndObject(JsonGenerator json, int entries) throws IOException {
            json.writeRaw(entries > 0 && outermost(json) ? "\n}" : "}");
        }

        private static boolean outermost(JsonGenerator json) {
            return json.getOutputContext().getNestingDepth() == 1;
        }
    }

    /** Escapes every character that {@link SafeText} keeps from a terminal, where JSON requires only some. */
    private static final class ControlEscapes extends CharacterEscapes {
        @Override
        public int[] getEscapeCodesForAscii() {
            int[] codes = standardAsciiEscapesForJSON();
            for (int c = 0; c < codes.length; c++) {
                codes[c] = SafeText.isControl(c) ? ESCAPE_CUSTOM : codes[c];
            }
            return codes;
        }

        @Override
        public @Nullable SerializableString getEscapeSequence(int c) {
            return SafeText.isControl(c)
                    ? new SerializedString("\\u" + HexFormat.of().toHexDigits((char) c))
                    : null;
        }
    }
}
