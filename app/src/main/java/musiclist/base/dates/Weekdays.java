package musiclist.base.dates;

import java.time.DayOfWeek;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The names of the weekdays in the languages of {@link MonthNames}, with the English abbreviations. */
public final class Weekdays {
    private static final Map<String, DayOfWeek> DAYS = byName("""
            monday mon montag maandag lundi lunes lunedi mandag
            tuesday tue tues dienstag dinsdag mardi martes martedi tisdag tirsdag
            wednesday wed weds mittwoch woensdag mercredi miercoles mercoledi onsdag
            thursday thu thur thurs donnerstag donderdag jeudi jueves giovedi torsdag
            friday fri freitag vrijdag vendredi viernes venerdi fredag
            saturday sat samstag sonnabend zaterdag samedi sabado sabato lordag
            sunday sun sonntag zondag dimanche domingo domenica sondag
            """);

    private Weekdays() {}

    /** Returns null for any other word. */
    public static @Nullable DayOfWeek named(String foldedWord) {
        return DAYS.get(foldedWord);
    }

    private static Map<String, DayOfWeek> byName(String table) {
        Map<String, DayOfWeek> days = new HashMap<>();
        List<String> lines = table.lines().toList();
        for (DayOfWeek day : DayOfWeek.values()) {
            for (String name : lines.get(day.getValue() - 1).split(" ", -1)) {
                days.put(name, day);
            }
        }
        return days;
    }
}
