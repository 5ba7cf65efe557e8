package musiclist.catalog.store;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import musiclist.base.text.FileNames;
import org.jspecify.annotations.Nullable;

/** Reads what a {@link RecordEncoder} wrote. The bytes have passed a checksum by the time they come here. */
public final class RecordDecoder {
    private final byte[] bytes;
    private int at;
    private final List<String> shared = new ArrayList<>();

    public RecordDecoder(byte[] bytes) {
        this.bytes = bytes;
    }

    public long number() {
        long value = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = bytes[at++];
            value |= (next & 0x7FL) << shift;
            if (next >= 0) {
                return value;
            }
        }
    }

    public int integer() {
        return (int) number();
    }

    public long fixed() {
        long value = 0;
        for (int i = 0; i < Long.BYTES; i++) {
            value = (value << 8) | (bytes[at++] & 0xFF);
        }
        return value;
    }

    public boolean flag() {
        return number() != 0;
    }

    public double decimal() {
        return Double.longBitsToDouble(fixed());
    }

    public @Nullable String optionalText() {
        int length = integer() - 1;
        if (length < 0) {
            return null;
        }
        at += length;
        return FileNames.fromBytes(bytes, at - length, length);
    }

    public String text() {
        return requireNonNull(optionalText());
    }

    public @Nullable String textOrSame(@Nullable String known) {
        return flag() ? known : optionalText();
    }

    public String sharedText() {
        int earlier = integer();
        if (earlier > 0) {
            return shared.get(earlier - 1);
        }
        String text = text();
        shared.add(text);
        return text;
    }

    public List<String> texts() {
        return list(RecordDecoder::text);
    }

    public Map<String, String> pairs() {
        int count = integer();
        if (count <= 1) {
            return count == 0 ? Map.of() : Map.of(text(), text());
        }
        Map<String, String> values = new LinkedHashMap<>();
        for (int i = 0; i < count; i++) {
            values.put(text(), text());
        }
        return values;
    }

    public <T> List<T> list(Function<RecordDecoder, T> element) {
        int count = integer();
        if (count <= 1) {
            return count == 0 ? List.of() : List.of(element.apply(this));
        }
        List<T> values = new ArrayList<>(Math.min(count, bytes.length - at));
        for (int i = 0; i < count; i++) {
            values.add(element.apply(this));
        }
        return Collections.unmodifiableList(values);
    }
}
