package musiclist.album.sidefiles.info;

import java.util.List;
import musiclist.album.naming.PlaceName;
import musiclist.album.naming.Regions;
import musiclist.album.naming.Towns;
import musiclist.base.text.Fold;
import musiclist.base.text.Texts;

/** Chooses the venue and the city among the phrases of a head, from which the artist is gone. */
final class HeadPlace {
    private static final int FARTHEST_ROW = 4;

    private final List<HeadPhrase> phrases;

    private HeadPlace(List<HeadPhrase> phrases) {
        this.phrases = phrases;
    }

    static ShowNames in(List<HeadPhrase> phrases) {
        HeadPlace head = new HeadPlace(phrases);
        int city = head.cityIndex();
        return city < 0 ? head.withoutSureCity() : new ShowNames("", head.venueOf(city), head.fullest(city));
    }

    /** A town with its state or venue counts before a town alone, which may be a song or a title. */
    private int cityIndex() {
        int alone = -1;
        for (int at = 0; at < phrases.size(); at++) {
            HeadPhrase phrase = phrases.get(at);
            if (phrase.hasCity() && !Towns.isKnown(phrase.text())) {
                return alone >= 0 && phrases.get(alone).paragraph() < phrase.paragraph() ? alone : at;
            }
            alone = alone < 0 && phrase.hasCity() ? at : alone;
        }
        return alone;
    }

    /** Of "Delft" in a title and "Delft, Netherlands" below it, returns the second. */
    private String fullest(int city) {
        HeadPhrase first = phrases.get(city);
        return phrases.stream()
                .filter(other -> isSameTown(first, other) && !other.city().equals(other.town()))
                .findFirst()
                .orElse(first)
                .city();
    }

    private String venueOf(int city) {
        HeadPhrase town = phrases.get(city);
        String beside = phrases.stream()
                .filter(other -> isSameTown(town, other) && canBeVenue(other.venue()))
                .map(HeadPhrase::venue)
                .findFirst()
                .orElse("");
        if (!beside.isEmpty()) {
            return withoutArticle(beside);
        }
        String named = withVenueWord(town.row());
        for (int at = city; named.isEmpty() && at < phrases.size(); at++) {
            named = isSameTown(town, phrases.get(at)) ? nextTo(at) : "";
        }
        return named;
    }

    /** A hall counts before a festival or a park. */
    private String withVenueWord(int nearRow) {
        String found = "";
        for (HeadPhrase phrase : phrases) {
            String text = phrase.text();
            if (!phrase.hasCity() && Math.abs(phrase.row() - nearRow) <= FARTHEST_ROW && PlaceName.namesVenue(text)) {
                List<String> words = FoldedWords.of(text);
                if (PlaceName.surelyNamesVenue(text) && !words.contains("festival") && !words.contains("tour")) {
                    return venueName(text);
                }
                found = found.isEmpty() && !words.contains("tour") ? venueName(text) : found;
            }
        }
        return found;
    }

    /** A name with no word such as Hall is the venue just above the city, or as the only name just below it. */
    private String nextTo(int city) {
        HeadPhrase town = phrases.get(city);
        if (isNeighbour(city - 1, town) && canBeVenue(phrases.get(city - 1).text())) {
            String above = phrases.get(city - 1).text();
            int dash = above.lastIndexOf(HeadPhrases.DASH);
            return dash < 0 ? above : above.substring(dash + HeadPhrases.DASH.length());
        }
        boolean isOnlyName = isNeighbour(city + 1, town)
                && (phrases.get(city + 1).opensRow() || phrases.get(city + 1).row() == town.row())
                && (city + 2 == phrases.size() || phrases.get(city + 2).paragraph() != town.paragraph());
        return isOnlyName && canBeVenue(phrases.get(city + 1).text())
                ? venueName(phrases.get(city + 1).text())
                : "";
    }

    private boolean isNeighbour(int index, HeadPhrase town) {
        if (index < 0 || index >= phrases.size()) {
            return false;
        }
        HeadPhrase phrase = phrases.get(index);
        int rows = Math.abs(phrase.row() - town.row());
        boolean isDoubleSpaced = phrase.row() < town.row() && Math.abs(phrase.paragraph() - town.paragraph()) == rows;
        return !phrase.hasCity() && rows <= 2 && (phrase.paragraph() == town.paragraph() || isDoubleSpaced);
    }

    /** Without a known town, only a word such as Hall marks the place: "Town Hall, Nether Wold". */
    private ShowNames withoutSureCity() {
        String venue = withVenueWord(0);
        PlaceName place = PlaceName.parse(venue);
        String hall = place.venue();
        String town = place.city();
        if (hall != null && town != null && PlaceName.namesVenue(hall) && canBeVenue(town)) {
            return new ShowNames("", hall, town);
        }
        return new ShowNames("", venue, townAtStart(venue));
    }

    /** Returns Leeds for "Leeds Arena". Theatres, clubs and hotels are often named after other towns. */
    private static String townAtStart(String venue) {
        int blank = venue.lastIndexOf(' ');
        List<String> words = FoldedWords.of(venue);
        boolean mayBeElsewhere = List.of(
                        "theatre", "theater", "club", "cafe", "hotel", "bar", "hall", "ballroom", "studios")
                .contains(FoldedWords.at(words, words.size() - 1));
        String town =
                venue.substring(venue.regionMatches(true, 0, "the ", 0, 4) && blank > 4 ? 4 : 0, Math.max(0, blank));
        return !mayBeElsewhere && Towns.isKnown(town) ? town : "";
    }

    private static boolean isSameTown(HeadPhrase town, HeadPhrase other) {
        return other.hasCity() && Fold.fold(other.town()).equals(Fold.fold(town.town()));
    }

    private static boolean canBeVenue(String text) {
        List<String> words = FoldedWords.of(text);
        return PlaceName.namesVenue(text)
                || (words.stream().anyMatch(word -> !Texts.isDigit(word.charAt(0)))
                        && words.stream()
                                .noneMatch(word -> word.length() > 4 && Texts.isDigit(word.charAt(word.length() - 1)))
                        && !ProperNames.mentionsOccasion(words)
                        && !words.contains("band")
                        && !words.get(0).equals("and")
                        && !Regions.isRegion(text));
    }

    /** Drops a title in front of the venue. */
    private static String venueName(String text) {
        int dash = text.indexOf(HeadPhrases.DASH);
        if (dash > 0 && !PlaceName.namesVenue(text.substring(0, dash)) && PlaceName.namesVenue(text)) {
            return venueName(text.substring(dash + HeadPhrases.DASH.length()));
        }
        return withoutArticle(text.replace(HeadPhrases.DASH, ", "));
    }

    /** The article of "live at the Old Mill" is no part of the name. */
    private static String withoutArticle(String name) {
        return name.startsWith("the ") && !name.equals(Fold.fold(name)) ? name.substring(4) : name;
    }
}
