package musiclist.album.sidefiles.info;

import java.util.ArrayList;
import java.util.List;
import musiclist.album.naming.PlaceName;
import musiclist.album.naming.Regions;
import musiclist.album.naming.Towns;

/**
 * A run of names in the head, with the place that it names.
 *
 * @param row the index of its row in the head
 * @param opensRow whether nothing stands before it in its row
 * @param city empty unless the text holds a known town, or a town with its state or country
 * @param venue what stands beside that city, or empty
 */
record HeadPhrase(String text, int row, int paragraph, boolean opensRow, String venue, String city) {
    private static final int MOST_TOWN_WORDS = 3;

    /** Returns the phrases of a head. A state or country on a line of its own is joined to the town above it. */
    static List<HeadPhrase> allOf(Head head) {
        List<HeadPhrase> phrases = new ArrayList<>();
        for (int row = 0; row < head.rows().size(); row++) {
            List<String> texts = head.rows().get(row).phrases();
            for (int at = 0; at < texts.size(); at++) {
                String text = texts.get(at);
                int last = phrases.size() - 1;
                if (last > 0 && phrases.get(last).row == row - 1 && continues(phrases.get(last), text)) {
                    phrases.set(last, phrases.get(last).withText(phrases.get(last).text + ", " + text));
                } else if (!text.isEmpty()) {
                    phrases.add(of(text, row, head.rows().get(row).paragraph(), at == 0));
                }
            }
        }
        // Where names have capitals, "in a small club" is a remark.
        if (!phrases.isEmpty() && phrases.get(0).hasCapital()) {
            phrases.removeIf(phrase -> !phrase.hasCapital() && !phrase.hasCity());
        }
        return phrases;
    }

    /** Below a name with capitals, "in" and "or" are words and no states. */
    private static boolean continues(HeadPhrase above, String text) {
        return isOnlyRegion(text) && (!above.hasCapital() || Character.isUpperCase(text.charAt(0)));
    }

    static HeadPhrase of(String text, int row, int paragraph, boolean opensRow) {
        PlaceName place = PlaceName.parse(text);
        String city = place.city();
        String venue = place.venue();
        if (city != null && isSure(city)) {
            return new HeadPhrase(text, row, paragraph, opensRow, venue == null ? "" : venue, city);
        }
        return new HeadPhrase(text, row, paragraph, opensRow, "", row > 0 && isTownWithRegion(text) ? text : "");
    }

    HeadPhrase withText(String other) {
        return of(other, row, paragraph, opensRow);
    }

    boolean hasCity() {
        return !city.isEmpty();
    }

    private boolean hasCapital() {
        return text.chars().anyMatch(Character::isUpperCase);
    }

    /** Returns the city without its state or country. */
    String town() {
        int comma = city.indexOf(',');
        int region = Towns.isKnown(city) ? -1 : Regions.startAtEnd(city);
        return city.substring(0, comma > 0 ? comma : region > 0 ? region - 1 : city.length());
    }

    private static boolean isSure(String city) {
        return !city.contains(" in ") && (city.contains(",") || Towns.isKnown(city) || Regions.startAtEnd(city) > 0);
    }

    static boolean isOnlyRegion(String text) {
        int comma = text.indexOf(", ");
        String first = comma < 0 ? text : text.substring(0, comma);
        return Regions.isRegion(first)
                && !Towns.isKnown(first)
                && (comma < 0 || (first.length() == 2 && Regions.isRegion(text.substring(comma + 2))));
    }

    /** Reads "Morrison Colorado", but not "Hotel California" or "Made In Japan". */
    private static boolean isTownWithRegion(String text) {
        int region = Regions.startAtEnd(text);
        if (region < 0 || text.contains(",") || text.contains(HeadPhrases.DASH) || Regions.isRegion(text)) {
            return false;
        }
        List<String> town = FoldedWords.of(text.substring(0, region));
        return town.size() <= MOST_TOWN_WORDS
                && !PlaceName.namesVenue(text)
                && !ProperNames.mentionsOccasion(town)
                && !List.of("in", "of", "to", "over", "the", "from").contains(FoldedWords.at(town, town.size() - 1));
    }
}
