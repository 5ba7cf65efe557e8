package musiclist.album.sidefiles.info;

import java.util.List;
import java.util.Set;
import musiclist.album.naming.PlaceName;
import musiclist.album.naming.WordTable;
import musiclist.base.dates.DateFinder;

/** Reads artist, venue and city from lines such as "Venue: Old Mill". */
final class LabelledNames {
    private static final int LONGEST_VALUE = 160;

    private static final Set<String> POSITIONS = WordTable.of("""
            fob dfc ots row rows section seat seats stage stack stacks balcony floor left right feet ft front behind back
            rear mics stand board sbd soundboard foh loc roc dead
            """);

    private LabelledNames() {}

    static ShowNames in(List<InfoLine> lines) {
        String artist = value(lines, Label.ARTIST);
        boolean listsMusicians = ProperNames.isMusician(artist) || artist.split(",", -1).length > 3;
        ShowNames names = new ShowNames(listsMusicians ? "" : artist, "", city(lines));
        return names.or(venue(value(lines, Label.VENUE))).or(place(lines));
    }

    private static String city(List<InfoLine> lines) {
        String city = value(lines, Label.CITY);
        String region = value(lines, Label.REGION);
        return city.isEmpty() || region.isEmpty() || city.endsWith(region) ? city : city + ", " + region;
    }

    private static ShowNames venue(String value) {
        HeadPhrase phrase = phrase(value);
        boolean holdsBoth =
                phrase.hasCity() && (!phrase.venue().isEmpty() || phrase.city().contains(","));
        return holdsBoth ? new ShowNames("", phrase.venue(), phrase.city()) : new ShowNames("", value, "");
    }

    /** Tapers also write where they stood after "Location". */
    private static ShowNames place(List<InfoLine> lines) {
        String value = value(lines, Label.PLACE);
        HeadPhrase phrase = phrase(value);
        List<String> words = FoldedWords.of(value);
        if (phrase.hasCity() && !FoldedWords.hasAny(FoldedWords.of(phrase.city()), POSITIONS)) {
            return new ShowNames("", phrase.venue(), phrase.city());
        }
        boolean isVenue =
                PlaceName.surelyNamesVenue(value) && ProperNames.isName(value) && !FoldedWords.hasAny(words, POSITIONS);
        return new ShowNames("", isVenue ? value : "", "");
    }

    private static HeadPhrase phrase(String value) {
        List<String> phrases = HeadPhrases.of(value, DateFinder.daysIn(value));
        return HeadPhrase.of(
                phrases.stream().filter(text -> !text.isEmpty()).findFirst().orElse(""), 1, 0, true);
    }

    private static String value(List<InfoLine> lines, Label label) {
        String value = ProperNames.singleSpaced(Labels.value(lines, label));
        return value.length() > LONGEST_VALUE || ProperNames.saysUnknown(value) ? "" : value;
    }
}
