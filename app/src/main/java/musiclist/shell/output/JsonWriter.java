package musiclist.shell.output;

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
    private final StringBuilder text = new StringBuilder();
    private int depth;
    private boolean first = true;
    private boolean named;

    JsonWriter(Consumer<String> sink) {
        this.sink = sink;
    }

    public JsonWriter beginArray() {
        return open('[');
    }

    public JsonWriter endArray() {
        return close(']');
    }

    public JsonWriter beginObject() {
        return open('{');
    }

    public JsonWriter endObject() {
        return close('}');
    }

    public JsonWriter name(String name) {
        separate();
        quote(name);
        text.append(": ");
        named = true;
        return this;
    }

    /** Writes a name and its {@link #value}. */
    public JsonWriter field(String name, @Nullable Object value) {
        return name(name).value(value instanceof String raw && holdsPath(name) ? FileNames.displayPath(raw) : value);
    }

    /** These keys mean a whole path in the JSON of every command. */
    private static boolean holdsPath(String name) {
        return name.equals("path") || name.equals("albumPath") || name.equals("root") || name.equals("from");
    }

    /** Writes null, a number, a boolean, a collection or a map as such, and anything else as its text. */
    JsonWriter value(@Nullable Object value) {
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
        separate();
        scalar(value);
        return written();
    }

    private void scalar(@Nullable Object value) {
        if (value == null || (value instanceof Number number && !Double.isFinite(number.doubleValue()))) {
            text.append("null");
        } else if (value instanceof Number || value instanceof Boolean) {
            text.append(value);
        } else {
            quote(value instanceof Path path ? FileNames.display(path) : value.toString());
        }
    }

    private JsonWriter open(char bracket) {
        separate();
        text.append(bracket);
        depth++;
        first = true;
        return this;
    }

    private JsonWriter close(char bracket) {
        depth--;
        text.append(depth == 0 && !first ? "\n" : "").append(bracket);
        first = false;
        return written();
    }

    private void separate() {
        if (!named && depth == 1) {
            text.append(first ? "\n  " : ",\n  ");
        } else if (!named && !first) {
            text.append(", ");
        }
        named = false;
        first = false;
    }

    private JsonWriter written() {
        if (depth == 0) {
            text.append('\n');
        }
        if (depth == 0 || text.length() >= CHUNK) {
            sink.accept(text.toString());
            text.setLength(0);
        }
        return this;
    }

    private void quote(String raw) {
        String shown = FileNames.display(raw);
        text.append('"');
        for (int at = 0; at < shown.length(); at++) {
            char c = shown.charAt(at);
            if (c == '"' || c == '\\') {
                text.append('\\').append(c);
            } else if (SafeText.isControl(c)) {
                text.append("\\u").append(HexFormat.of().toHexDigits(c));
            } else {
                text.append(c);
            }
        }
        text.append('"');
    }
}
