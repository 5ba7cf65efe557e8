package musiclist.album.sidefiles.info;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import musiclist.album.naming.NameKeys;
import musiclist.album.naming.PlaceName;

/** Finds the lines of a head that could be the artist besides its first name, which may be a banner or a title. */
final class ArtistCandidates {
    private static final int MOST_NAMES = 4;
    private static final Pattern UNKNOWN = Pattern.compile("(?i)(?:unknown|unidentified)(?: artist| band)?");

    private ArtistCandidates() {}

    /** Returns the names as {@link InfoText#artists} does. */
    static List<String> in(Head head, ShowNames names) {
        List<String> found = new ArrayList<>(List.of(names.artist()));
        List<HeadPhrase> phrases = HeadPhrase.allOf(head);
        for (HeadPhrase phrase : phrases.subList(0, Math.min(phrases.size(), MOST_NAMES))) {
            if (phrase.hasCity() || PlaceName.surelyNamesVenue(phrase.text())) {
                break;
            }
            String name = phrase.text().split(HeadPhrases.DASH, 2)[0];
            boolean isVenue = names.venue().contains(name) && (PlaceName.namesVenue(name) || !phrase.opensRow());
            if (!isVenue && !found.contains(name)) {
                found.add(name);
            }
        }
        if (UNKNOWN.matcher(names.artist()).matches()) {
            found.set(0, "");
        } else if (startsAgain(phrases, names)) {
            found.add(0, "");
        }
        return found;
    }

    /** A name in a paragraph of its own may be a banner, if the next paragraph has a name, a venue and a town too. */
    private static boolean startsAgain(List<HeadPhrase> phrases, ShowNames names) {
        if (phrases.size() < 3 || names.venue().isEmpty() || ShowNames.isBand(names.artist())) {
            return false;
        }
        HeadPhrase first = phrases.get(0);
        HeadPhrase second = phrases.get(1);
        return first.text().equals(names.artist())
                && second.row() == first.row() + 1
                && second.paragraph() != first.paragraph()
                && second.paragraph() == phrases.get(2).paragraph()
                && second.opensRow()
                && !second.hasCity()
                && !second.text().contains(names.venue())
                && !PlaceName.namesVenue(second.text())
                && !ProperNames.mentionsOccasion(FoldedWords.of(second.text()))
                && !NameKeys.related(first.text(), second.text());
    }
}
