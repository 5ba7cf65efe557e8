package musiclist.album.ini;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What an ini file says, and what is wrong with it. */
public record Ini(List<Entry> entries, List<Fault> faults) {
    /** A file that is not there. */
    public static final Ini EMPTY = new Ini(List.of(), List.of());

    /** Copies the lists. */
    public Ini {
        entries = List.copyOf(entries);
        faults = List.copyOf(faults);
    }

    /**
     * One value.
     *
     * @param sub the name in its brackets, in capitals; null for other keys
     * @param line counted from 1
     */
    public record Entry(IniKey key, @Nullable String sub, String value, int line) {}

    /**
     * A line that gave no value.
     *
     * @param unreadable whether there is no telling what the line meant, unlike an unknown key or a wrong value
     */
    public record Fault(int line, String message, boolean unreadable) {}

    /** Returns a key's last value, or null. */
    public @Nullable String value(IniKey key) {
        List<String> values = values(key);
        return values.isEmpty() ? null : values.get(values.size() - 1);
    }

    /** Returns a key's values in the file's order. An empty value is none, but holds a track's place. */
    public List<String> values(IniKey key) {
        List<String> values = new ArrayList<>();
        for (Entry entry : entries) {
            if (entry.key() == key) {
                values.add(entry.value());
            }
        }
        return values;
    }

    /** Returns the named values of a key in the file's order, with names in capitals and values as typed. */
    public Map<String, String> named(IniKey key) {
        Map<String, String> values = new LinkedHashMap<>();
        for (Entry entry : entries) {
            if (entry.key() == key && entry.sub() != null) {
                values.put(entry.sub(), entry.value());
            }
        }
        return values;
    }
}
