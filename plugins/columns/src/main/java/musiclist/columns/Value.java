package musiclist.columns;

import java.time.LocalDate;
import java.util.List;
import musiclist.api.Durations;
import org.jspecify.annotations.Nullable;

/** The content of a cell, with the type that a spreadsheet needs. */
public sealed interface Value {
    Value NONE = new Text("");

    /** Returns it as a list for people prints it. */
    String text();

    static Value text(@Nullable String text) {
        return text == null ? NONE : new Text(Cells.oneLine(text));
    }

    static Value texts(List<String> texts) {
        return new Text(String.join(" / ", Cells.lines(texts)));
    }

    static Value length(@Nullable Double seconds) {
        return seconds == null ? NONE : new Length(seconds);
    }

    static Value count(@Nullable Number number) {
        return number == null ? NONE : new Count(number.longValue());
    }

    /** Text on one line. */
    record Text(@Override String text) implements Value {}

    record Length(double seconds) implements Value {
        @Override
        public String text() {
            return Durations.brief(seconds);
        }
    }

    record Count(long number) implements Value {
        @Override
        public String text() {
            return Long.toString(number);
        }
    }

    record Day(LocalDate day) implements Value {
        @Override
        public String text() {
            return day.toString();
        }
    }
}
