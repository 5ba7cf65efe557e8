package musiclist.trade.theirs;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import musiclist.text.Fold;

/** What a column can hold, with the names that people give it, the most telling first. */
enum Heading {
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
    SITTING("earlylate show set time"),
    NOTES("notes note comments comment remarks info bemerkung bemerkungen"),

    TRACK("tracktitle track song songtitle tracknumber trackno");

    private static final Pattern NOISE = Pattern.compile("\\(.*\\)|\\[.*]|[dmytj]{2,4}(?:[-./][dmytj]{2,4}){2}|\\P{L}");

    private final String names;

    Heading(String names) {
        this.names = Fold.fold(names);
    }

    /** Returns the columns that have one of its names, the most telling first. */
    List<Integer> columnsIn(List<String> keys) {
        return Stream.of(names.split(" "))
                .map(keys::indexOf)
                .filter(column -> column >= 0)
                .toList();
    }

    static String keyOf(String cell) {
        return cell.length() > 60 ? "" : NOISE.matcher(Fold.fold(cell)).replaceAll("");
    }
}
