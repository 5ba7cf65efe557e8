package musiclist.album.naming;

import java.util.List;
import java.util.Set;
import musiclist.base.text.Fold;

/** The states and countries that are written after a town. */
public final class Regions {
    private static final int LONGEST_NAME = 28;

    private static final Set<String> US_STATES = WordTable.of("""
            al ak az ar ca co ct dc fl ga hi id il in ia ks ky la me md ma mi mn ms mo mt ne nv nh nj nm ny nc nd oh ok
            or pa ri sc sd tn tx ut vt va wa wv wi wy alabama alaska arizona arkansas california colorado connecticut
            delaware florida georgia hawaii idaho illinois indiana iowa kansas kentucky louisiana maine maryland
            massachusetts michigan minnesota mississippi missouri montana nebraska nevada new_hampshire new_jersey
            new_mexico new_york north_carolina north_dakota ohio oklahoma oregon pennsylvania rhode_island
            south_carolina south_dakota tennessee texas utah vermont virginia washington west_virginia wisconsin
            wyoming ariz calif cal colo conn fla ill mass mich minn okla penn tenn tex wisc usa us united_states
            united_states_of_america
            """);

    private static final Set<String> EUROPE = WordTable.of("""
            essex kent surrey sussex yorkshire somerset middlesex hertfordshire cornwall devon uk gb fr nl be ch at it
            es pt se no dk fi ie pl cz hu gr ru ger fra ita esp ned bel sui aut swe nor den fin eng irl gbr deu nld brd
            ddr gdr ussr austria belgium bulgaria croatia cyprus czech_republic czechia czechoslovakia denmark
            east_germany england estonia finland france germany great_britain greece holland hungary iceland ireland
            italy latvia lithuania luxembourg malta monaco netherlands the_netherlands northern_ireland norway poland
            portugal romania russia scotland serbia slovakia slovenia spain sweden switzerland turkey ukraine
            united_kingdom wales west_germany w_germany yugoslavia deutschland osterreich schweiz niederlande frankreich
            italien spanien belgien danemark schweden norwegen allemagne angleterre belgique suisse espagne italie
            pays-bas royaume-uni alemania espana francia inglaterra italia germania svizzera inghilterra spagna olanda
            holanda nederland belgie duitsland frankrijk engeland sverige norge danmark suomi polska eire hampshire
            lancashire berkshire staffordshire cheshire dorset suffolk bavaria
            """);

    /** DE is here because it is both Germany and Delaware. */
    private static final Set<String> OTHERS = WordTable.of("""
            ab bc mb nb ns on ont qc pq sk alberta british_columbia manitoba new_brunswick newfoundland nova_scotia
            ontario quebec saskatchewan nsw qld vic new_south_wales queensland victoria tasmania south_australia
            western_australia de jp au nz br mx jpn aus can uae argentina australia bolivia brazil canada chile china
            colombia costa_rica cuba ecuador egypt hong_kong india indonesia israel jamaica japan korea lebanon malaysia
            mexico morocco new_zealand panama paraguay peru philippines puerto_rico singapore south_africa south_korea
            taiwan thailand tunisia uruguay venezuela zimbabwe japon etats-unis brasil
            """);

    private static final Set<String> LAST_WORDS = WordTable.lastWords(List.of(US_STATES, EUROPE, OTHERS));

    private Regions() {}

    static boolean isLastWord(String foldedWord) {
        return LAST_WORDS.contains(foldedWord);
    }

    /** Returns whether the text is a state or a country, in full or as a code. */
    public static boolean isRegion(String text) {
        String key = key(text);
        return US_STATES.contains(key) || EUROPE.contains(key) || OTHERS.contains(key);
    }

    /** Returns whether a city as {@link PlaceName} gives it ends in a state of the USA, or is a known town there. */
    public static boolean isInUsa(String city) {
        return Towns.isInUsa(city) || US_STATES.contains(lastRegion(city));
    }

    /** Returns whether a city as {@link PlaceName} gives it ends in a country of Europe, or is a known town there. */
    public static boolean isInEurope(String city) {
        return Towns.isInEurope(city) || EUROPE.contains(lastRegion(city));
    }

    private static String lastRegion(String city) {
        String last = city.substring(city.lastIndexOf(',') + 1);
        return key(isRegion(last) ? last : last.substring(Math.max(0, startAtEnd(last))));
    }

    /** Returns where the region in {@code Ithaca NY} or {@code Oslo (Norway)} starts, or -1 if the text ends in none. */
    public static int startAtEnd(String text) {
        int from = Math.max(1, text.length() - LONGEST_NAME);
        for (int at = text.indexOf(' ', from); at > 0; at = text.indexOf(' ', at + 1)) {
            String rest = text.substring(at + 1);
            // Without a comma, only capitals tell the codes IN, ME and OR from words.
            boolean word = rest.length() <= 3 && !rest.chars().allMatch(Character::isUpperCase);
            if (isRegion(rest) && (!word || isAbbreviationAfterTown(text, at))) {
                return at + 1;
            }
        }
        return -1;
    }

    /** Reads "Boston Ma.", in which the state is not in capitals. */
    private static boolean isAbbreviationAfterTown(String text, int blank) {
        return Towns.isInUsa(text.substring(0, blank)) && US_STATES.contains(key(text.substring(blank + 1)));
    }

    private static String key(String text) {
        return text.length() > LONGEST_NAME
                ? ""
                : Fold.fold(text)
                        .replace(".", "")
                        .replace("(", "")
                        .replace(")", "")
                        .strip();
    }
}
