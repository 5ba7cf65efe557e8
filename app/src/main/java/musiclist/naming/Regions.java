package musiclist.naming;

import java.util.Set;
import musiclist.text.Fold;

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
            wyoming calif cal conn fla ill mich minn penn tenn wisc usa us united_states united_states_of_america
            """);

    private static final Set<String> OTHERS = WordTable.of("""
            ab bc mb nb ns on ont qc pq sk alberta british_columbia manitoba new_brunswick newfoundland nova_scotia
            ontario quebec saskatchewan nsw qld vic new_south_wales queensland victoria tasmania south_australia
            western_australia essex kent surrey sussex yorkshire somerset middlesex hertfordshire cornwall devon
            uk gb de fr nl be ch at it es pt se no dk fi ie pl cz hu gr jp au nz br mx ru
            ger fra ita esp ned bel sui aut swe nor den fin jpn aus can eng irl gbr deu nld brd ddr gdr ussr uae
            argentina australia austria belgium bolivia brazil bulgaria canada chile china colombia costa_rica croatia
            cuba cyprus czech_republic czechia czechoslovakia denmark east_germany ecuador egypt england estonia
            finland france germany great_britain greece holland hong_kong hungary iceland india indonesia ireland
            israel italy jamaica japan korea latvia lebanon lithuania luxembourg malaysia malta mexico monaco morocco
            netherlands the_netherlands new_zealand northern_ireland norway panama paraguay peru philippines poland
            portugal puerto_rico romania russia scotland serbia singapore slovakia slovenia south_africa south_korea
            spain sweden switzerland taiwan thailand tunisia turkey ukraine united_kingdom uruguay venezuela wales
            west_germany w_germany yugoslavia zimbabwe
            deutschland osterreich schweiz niederlande frankreich italien spanien belgien danemark schweden norwegen
            allemagne angleterre belgique suisse espagne italie pays-bas japon royaume-uni etats-unis
            alemania espana francia inglaterra italia brasil germania svizzera inghilterra spagna olanda holanda
            nederland belgie duitsland frankrijk engeland sverige norge danmark suomi polska eire
            """);

    private Regions() {}

    /** Returns whether the text is a state or a country, in full or as a code. */
    public static boolean isRegion(String text) {
        String key = key(text);
        return US_STATES.contains(key) || OTHERS.contains(key);
    }

    /** Returns whether a city as {@link PlaceName} gives it ends in a state of the USA, or in that country's name. */
    public static boolean isInUsa(String city) {
        return US_STATES.contains(key(city.substring(city.lastIndexOf(',') + 1)))
                || US_STATES.contains(key(city.substring(city.lastIndexOf(' ') + 1)));
    }

    /** Returns where the region in {@code Ithaca NY} or {@code Oslo (Norway)} starts, or -1 if the text ends in none. */
    static int startAtEnd(String text) {
        int from = Math.max(1, text.length() - LONGEST_NAME);
        for (int at = text.indexOf(' ', from); at > 0; at = text.indexOf(' ', at + 1)) {
            String rest = text.substring(at + 1);
            // Without a comma, only capitals tell the codes IN, ME and OR from words.
            boolean word = rest.length() <= 3 && !rest.chars().allMatch(Character::isUpperCase);
            if (!word && isRegion(rest)) {
                return at + 1;
            }
        }
        return -1;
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
