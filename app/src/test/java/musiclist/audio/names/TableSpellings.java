package musiclist.audio.names;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Lists the table's ids, so that a test can try each. */
public final class TableSpellings {
    private TableSpellings() {}

    /** Returns all that is read as a standard name, in capitals. */
    public static List<String> of(String name) {
        return Stream.of(TagTable.ROWS.split("\\| \\w+ |[,\\n]"))
                .map(id -> id.strip().toUpperCase(Locale.ROOT))
                .filter(id -> TagNames.standard(id).equals(name))
                .distinct()
                .sorted()
                .toList();
    }
}
