package musiclist.catalog.store;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import musiclist.base.text.FileNames;
import org.jspecify.annotations.Nullable;

/** Writes a record. Numbers take seven bits a byte, and text is UTF-8 after its length. */
public final class RecordEncoder {
    private byte[] bytes;
    private int size;
    private final Map<String, Integer> shared;

    public RecordEncoder() {
        this(256);
    }

    /** Takes the likely size of a large record, which then need not be copied as it grows. */
    public RecordEncoder(int expectedBytes) {
        bytes = new byte[expectedBytes];
        shared = new HashMap<>(expectedBytes / 16);
    }

    public RecordEncoder number(long value) {
        if ((value & ~0x7FL) == 0 && size < bytes.length) {
            bytes[size++] = (byte) value;
            return this;
        }
        reserve(10);
        while ((value & ~0x7FL) != 0) {
            bytes[size++] = (byte) (value | 0x80);
            value >>>= 7;
        }
        bytes[size++] = (byte) value;
        return this;
    }

    public RecordEncoder integer(int value) {
        return number(value);
    }

    /** Writes all eight bytes, which is shorter for a hash or a time. */
    public RecordEncoder fixed(long value) {
        reserve(Long.BYTES);
        for (int shift = 56; shift >= 0; shift -= 8) {
            bytes[size++] = (byte) (value >>> shift);
        }
        return this;
    }

    public RecordEncoder flag(boolean value) {
        return number(value ? 1 : 0);
    }

    public RecordEncoder decimal(double value) {
        return fixed(Double.doubleToLongBits(value));
    }

    public RecordEncoder text(@Nullable String value) {
        if (value == null) {
            return number(0);
        }
        byte[] utf8 = FileNames.toBytes(value);
        number(utf8.length + 1L).reserve(utf8.length);
        System.arraycopy(utf8, 0, bytes, size, utf8.length);
        size += utf8.length;
        return this;
    }

    /** Writes text that tends to repeat within a record: in full the first time, and after that as a number. */
    public RecordEncoder sharedText(String value) {
        Integer earlier = shared.get(value);
        if (earlier != null) {
            return number(earlier);
        }
        shared.put(value, shared.size() + 1);
        return number(0).text(value);
    }

    public RecordEncoder texts(Collection<String> values) {
        number(values.size());
        for (String value : values) {
            text(value);
        }
        return this;
    }

    public RecordEncoder pairs(Map<String, String> values) {
        number(values.size());
        for (Map.Entry<String, String> pair : values.entrySet()) {
            text(pair.getKey()).text(pair.getValue());
        }
        return this;
    }

    public <T> RecordEncoder list(List<T> values, BiConsumer<RecordEncoder, T> element) {
        number(values.size());
        for (T value : values) {
            element.accept(this, value);
        }
        return this;
    }

    public byte[] toBytes() {
        return Arrays.copyOf(bytes, size);
    }

    private void reserve(int more) {
        if (size + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, Math.max(bytes.length * 2, size + more));
        }
    }

    /** Writes one byte for a text that equals one that the reader has already. */
    public RecordEncoder textOrSame(@Nullable String text, @Nullable String known) {
        return Objects.equals(text, known) ? flag(true) : flag(false).text(text);
    }
}
