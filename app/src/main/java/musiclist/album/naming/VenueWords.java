package musiclist.album.naming;

import java.util.List;
import java.util.Set;
import musiclist.base.text.Fold;

/** The words by which the name of a venue is known. */
final class VenueWords {
    /** How surely a text names a venue. */
    enum Match {
        NONE,
        /** A word that the names of towns have too, as in Asbury Park. */
        WEAK,
        STRONG
    }

    private static final Set<String> STRONG = WordTable.of("""
            hall halls theatre theater theatres arena arenas stadium coliseum colosseum auditorium amphitheatre
            amphitheater ampitheater ampitheatre pavilion pavillion ballroom club nightclub dome forum bowl cafe tavern
            lounge pub saloon casino festival fest fairgrounds fairground speedway raceway racetrack fieldhouse
            gymnasium gym armory opera playhouse cinema studio studios academy civic cathedral ballpark showgrounds
            bandshell roadhouse palladium hippodrome odeon orpheum rink
            halle saal stadion zelt kirche philharmonie oper schauspielhaus kulturzentrum zentrum
            salle palais stade zenith pavillon arenes chapiteau hippodrome
            teatro sala estadio palacio pabellon auditorio anfiteatro polideportivo velodromo palau coliseu pavilhao
            stadio palazzo palasport palazzetto piazza zaal schouwburg poppodium concertgebouw hallen teater
            konserthuset konserthus jaahalli kaikan budokan
            fillmore winterland paradiso melkweg bataclan roundhouse troubadour spectrum wembley cbgb cbgbs
            warfield tipitina wetlands rockpalast sportatorium ahoy barrowland barrowlands astoria tabernacle
            """);

    private static final Set<String> WEAK = WordTable.of("""
            center centre centrum centro park parc garden gardens field university universitat universite college
            school palace hotel inn bar church chapel temple museum plaza apollo olympia roxy marquee ground grounds brewery
            winery resort ranch
            """);

    /** Well-known venues whose names have none of those words. */
    private static final Set<String> NAMES = WordTable.of("""
            red_rocks bottom_line house_of_blues knitting_factory stone_pony whisky_a_go_go village_vanguard blue_note
            alpine_valley great_woods jones_beach wolf_trap first_avenue boarding_house record_plant ancienne_belgique
            """);

    /** German, Dutch and Nordic names join the word to what comes before it. */
    private static final String[] ENDINGS = {
        "halle",
        "hallen",
        "saal",
        "stadion",
        "theater",
        "teatern",
        "teatret",
        "zaal",
        "buhne",
        "zentrum",
        "kirche",
        "dome",
        "drome",
        "arena",
        "festival",
        "palast",
        "huset",
        "sporthal"
    };

    private static final Set<String> LAST_WORDS = WordTable.lastWords(List.of(STRONG, WEAK, NAMES));

    private VenueWords() {}

    static boolean isPartOfName(String foldedWord) {
        return LAST_WORDS.contains(foldedWord) || hasEnding(foldedWord);
    }

    static Match find(String text) {
        String folded = Fold.fold(text);
        if (NAMES.contains(folded.startsWith("the ") ? folded.substring(4) : folded)) {
            return Match.STRONG;
        }
        Match match = Match.NONE;
        int start = 0;
        for (int at = 0; at <= folded.length(); at++) {
            if (at == folded.length() || !Character.isLetter(folded.charAt(at))) {
                if (at - start >= 3) {
                    String word = folded.substring(start, at);
                    if (STRONG.contains(word) || hasEnding(word)) {
                        return Match.STRONG;
                    }
                    match = WEAK.contains(word) ? Match.WEAK : match;
                }
                start = at + 1;
            }
        }
        return match;
    }

    private static boolean hasEnding(String word) {
        if (word.length() < 8 || word.equals("syndrome") || word.equals("macarena") || word.equals("palindrome")) {
            return false;
        }
        for (String ending : ENDINGS) {
            if (word.endsWith(ending)) {
                return true;
            }
        }
        return false;
    }
}
