package musiclist.base.dates;

import java.util.List;

/** The names of the months in English, German, Dutch, French, Spanish, Italian, Portuguese and Scandinavian. */
final class MonthNames {
    private static final List<List<String>> NAMES =
            """
            january januari janvier janner enero gennaio janeiro
            february februari fevrier febrero febbraio fevereiro
            march marz maerz mrz maart mrt mars marzo marco marts
            april avril abril aprile
            may mai mei mayo maggio maio maj
            june juni juin junio giugno junho
            july juli juillet julio luglio julho
            august augustus augusti aout agosto
            september septembre septiembre settembre setembro
            october oktober octobre octubre ottobre outubro
            november novembre noviembre novembro
            december dezember decembre diciembre dicembre dezembro desember
            """.lines().map(line -> List.of(line.split(" "))).toList();

    private static final List<String> ABBREVIATIONS = List.of(
            "jan janv ene feb febr fevr mar apr avr abr jun jul juil aug sep sept oct okt nov dec dez dic".split(" "));

    private MonthNames() {}

    /** Returns whether a folded word is a month's name or a usual abbreviation, which "set" and "out" are not. */
    static boolean isUsual(String word) {
        return ABBREVIATIONS.contains(word) || NAMES.stream().anyMatch(names -> names.contains(word));
    }

    /** Returns the month that a folded word names or abbreviates, or 0. */
    static int numberOf(String word) {
        int found = 0;
        for (int month = 1; month <= NAMES.size() && word.length() >= 3; month++) {
            if (NAMES.get(month - 1).stream().anyMatch(name -> name.startsWith(word))) {
                if (found != 0) {
                    return 0;
                }
                found = month;
            }
        }
        return found;
    }
}
