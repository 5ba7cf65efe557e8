package musiclist.columns;

import java.time.LocalDate;
import java.util.List;
import musiclist.api.Durations;
import org.jspecify.annotations.Nullable;

/** The content of a cell, with the type that a spreadsheet needs. */
public sealed interface CellValue {
    CellValue NONE = new Text("");

    /** Returns it as a list for people prints it. */
    String text();

    static CellValue text(@Nullable String text) {
        return text == null ? NONE : new Text(LineText.oneLine(text));
    }

    static CellValue texts(List<String> texts) {
        return new Text(String.join(" / ", LineText.lines(texts)));
    }

    static CellValue length(@Nullable Double seconds) {
        return seconds == null ? NONE : new Length(seconds);
    }

    static CellValue count(@Nullable Number number) {
        return number == null ? NONE : new Count(number.longValue());
    }

    /** Text on one line. */
    record Text(@Override String text) implements CellValue {}

    record Length(double seconds) implements CellValue {
        @Override
        public String text() {
            return Durations.brief(seconds);
        }
    }

    record Count(long number) implements CellValue {
        @Override
        public String text() {
            return Long.toString(number);
        }
    }

    record Day(LocalDate day) implements CellValue {
        @Override
        public String text() {
            return day.toString();
        }
    }
}
