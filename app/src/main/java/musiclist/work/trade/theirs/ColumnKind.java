package musiclist.work.trade.theirs;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import musiclist.base.text.Fold;

/** What a column can hold, with the names that people give it, the most specific first. */
@SuppressWarnings("ImmutableEnumChecker") // The names are a List.of.
enum ColumnKind {
    ARTIST("albumartist artist artists band bands artistname bandname performer group act artistband bandartist"
            + " interpret kunstler gruppe artiste groupe artista grupo gruppo artiest исполнитель アーティスト name who"),
    DATE(
            "date showdate concertdate gigdate recordingdate daterecorded recdate dateofshow performancedate eventdate"
                    + " dateofrecording dateofconcert daterecording recorded dates aufnahmedatum konzertdatum datum dato fecha data дата 日付 when"),
    YEAR("year yr jahr jaar annee ano anno"),
    MONTH("month monat maand mois mes mese"),
    DAY("day tag dag jour dia giorno"),
    TITLE("album albumtitle albumname title bootlegtitle bootleg release venuetitle titlevenue titel titre titulo"
            + " titolo название"),
    VENUE(
            "venue venuename venuecity venuelocation hall location place where ort halle veranstaltungsort zaal locatie"
                    + " plaats lieu salle lugar luogo city town citystate stadt ville ciudad citta show concert event description"),
    SOURCE("source src sourcetype recordingtype recordingsource rectype sbdaud audsbd quelle aufnahme bron fuente fonte"
            + " type recording rec sourceinfo lineage quality format"),
    OPTIONS("options"),
    SHNID("shnid shn etree etreeid"),
    EARLY_OR_LATE("earlylate show set time"),
    NOTES("notes note comments comment remarks info bemerkung bemerkungen"),

    TRACK("tracktitle track song songtitle tracknumber trackno");

    private static final int LONGEST = 60;
    private static final Pattern NOISE = Pattern.compile("\\(.*\\)|\\[.*]|[dmytj]{2,4}(?:[-./][dmytj]{2,4}){2}|\\P{L}");

    private final List<String> names;

    ColumnKind(String names) {
        this.names = List.of(Fold.fold(names).split(" ", -1));
    }

    /** Returns the columns that have one of its names, the most specific first. */
    List<Integer> columnsIn(List<String> keys) {
        return names.stream().map(keys::indexOf).filter(column -> column >= 0).toList();
    }

    /** Returns a heading's letters. One such as "Source / Lineage" goes by the first part that is known. */
    static String keyOf(String cell) {
        if (cell.length() > LONGEST) {
            return "";
        }
        List<String> keys = Stream.concat(Stream.of(cell), Stream.of(cell.split("[/&+]", -1)))
                .map(part -> NOISE.matcher(Fold.fold(part)).replaceAll(""))
                .toList();
        return keys.stream()
                .filter(key -> Stream.of(values()).anyMatch(kind -> kind.names.contains(key)))
                .findFirst()
                .orElse(keys.get(0));
    }
}
