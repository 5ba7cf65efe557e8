package musiclist.album.sidefiles.info;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import musiclist.album.naming.PlaceName;
import musiclist.album.naming.Regions;
import musiclist.album.naming.Towns;
import musiclist.album.naming.WordTable;
import musiclist.base.text.Fold;

/** The artist, venue and city that a text names. Each is empty if unknown. */
record ShowNames(String artist, String venue, String city) {
    private static final Set<String> BAND_WORDS =
            WordTable.of("band trio quartet quintet sextet orchestra group ensemble");

    /** Much-taped artists whose names read as venues. */
    private static final Set<String> BANDS = WordTable.of(
            "dream_theater culture_club linkin_park hall_oates hall_and_oates jim_hall tom_tom_club maximo_park");

    /** Returns these names, with the gaps filled from the others. */
    ShowNames or(ShowNames others) {
        return new ShowNames(
                artist.isEmpty() ? others.artist : artist,
                venue.isEmpty() ? others.venue : venue,
                city.isEmpty() ? others.city : city);
    }

    /** Reads the head. The artist comes first, unless a label has given it. */
    static ShowNames in(Head head, String labelledArtist) {
        List<HeadPhrase> phrases = HeadPhrase.allOf(head);
        if (phrases.isEmpty() || !labelledArtist.isEmpty()) {
            return HeadPlace.in(without(labelledArtist, phrases));
        }
        splitFirst(phrases);
        HeadPhrase first = phrases.get(0);
        List<HeadPhrase> rest = without(first.text(), phrases);
        ShowNames place = HeadPlace.in(rest);
        if (isArtist(first, place)) {
            return new ShowNames(first.text(), place.venue, place.city);
        }
        if (first.hasCity()) {
            return inOnePhrase(phrases);
        }
        return isVenue(first, rest) ? HeadPlace.in(phrases) : place;
    }

    /** At the very start, "Linden Park" may be a band, and so may a hall that a date separates from its town. */
    private static boolean isVenue(HeadPhrase first, List<HeadPhrase> rest) {
        String name = first.text();
        if (!opensText(first)) {
            return PlaceName.namesVenue(name);
        }
        boolean isSure = PlaceName.surelyNamesVenue(name)
                || (PlaceName.namesVenue(name) && FoldedWords.of(name).size() > 2);
        return isSure && (rest.isEmpty() || rest.get(0).row() <= first.row() + 1);
    }

    /** Splits "The Kites - Old Mill, Delft" at its first dash, unless a town stands before that. */
    private static void splitFirst(List<HeadPhrase> phrases) {
        HeadPhrase first = phrases.get(0);
        int dash = first.text().indexOf(HeadPhrases.DASH);
        if (dash > 0) {
            String rest = first.text().substring(dash + HeadPhrases.DASH.length());
            if (!HeadPhrase.isOnlyRegion(rest)) {
                phrases.set(0, first.withText(first.text().substring(0, dash)));
                phrases.add(1, HeadPhrase.of(rest, first.row(), first.paragraph(), false));
            }
        }
    }

    /** Bands are named like towns and halls too, so such a name is the artist's where the place is named elsewhere. */
    private static boolean isArtist(HeadPhrase first, ShowNames place) {
        String name = first.text();
        if (first.hasCity()) {
            return Towns.isKnown(name) && !place.city.isEmpty() && !place.city.startsWith(name) && opensText(first);
        }
        if (PlaceName.namesVenue(name) && !isBand(name)) {
            return opensText(first) && !name.contains(",") && !place.venue.isEmpty() && !isCampus(place.venue);
        }
        boolean isEvent = FoldedWords.of(name).contains("tour") || (Regions.isRegion(name) && place.city.isEmpty());
        return !isEvent && (opensText(first) || (first.opensRow() && !place.venue.isEmpty()));
    }

    static boolean isBand(String name) {
        List<String> words = FoldedWords.of(name);
        return BANDS.contains(String.join(" ", words)) || BAND_WORDS.contains(FoldedWords.at(words, words.size() - 1));
    }

    private static boolean opensText(HeadPhrase phrase) {
        return phrase.row() == 0 && phrase.opensRow();
    }

    private static boolean isCampus(String venue) {
        List<String> words = FoldedWords.of(venue);
        return words.contains("university") || words.contains("college") || words.contains("fairgrounds");
    }

    /** The Kites are the artist in "The Kites, Town Hall, Delft". In "The Kites, Delft" they may be a venue too. */
    private static ShowNames inOnePhrase(List<HeadPhrase> phrases) {
        HeadPhrase first = phrases.get(0);
        int comma = first.venue().indexOf(", ");
        String name = comma < 0 ? first.venue() : first.venue().substring(0, comma);
        if (!opensText(first) || PlaceName.namesVenue(name) || !first.text().startsWith(name + ", ")) {
            return HeadPlace.in(phrases);
        }
        phrases.set(0, first.withText(first.text().substring(name.length() + 2)));
        ShowNames place = HeadPlace.in(phrases);
        boolean isPartOfVenue =
                isCampus(place.venue) || FoldedWords.hasAny(FoldedWords.of(name), Set.of("stage", "room", "tent"));
        boolean isArtist = isBand(name) || (PlaceName.surelyNamesVenue(place.venue) && !isPartOfVenue);
        return new ShowNames(isArtist ? name : "", place.venue, place.city);
    }

    /** A head may name its artist again, alone or before the place. */
    private static List<HeadPhrase> without(String artist, List<HeadPhrase> phrases) {
        List<HeadPhrase> others = new ArrayList<>();
        String name = Fold.fold(artist);
        for (HeadPhrase phrase : phrases) {
            int dash = phrase.text().indexOf(HeadPhrases.DASH);
            String start = Fold.fold(dash < 0 ? phrase.text() : phrase.text().substring(0, dash));
            if (!start.equals(name) && !start.equals("the " + name) && !name.equals("the " + start)) {
                others.add(phrase);
            } else if (dash > 0) {
                others.add(phrase.withText(phrase.text().substring(dash + HeadPhrases.DASH.length())));
            }
        }
        return others;
    }
}
