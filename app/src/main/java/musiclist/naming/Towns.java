package musiclist.naming;

import java.util.Set;
import musiclist.text.Fold;

/** The towns that tours visit most, which people write without a state or country. */
public final class Towns {
    private static final int LONGEST_NAME = 20;

    private static final Set<String> TOWNS = WordTable.of("""
            new_york new_york_city nyc los_angeles san_francisco chicago boston philadelphia detroit seattle portland
            atlanta austin dallas houston denver boulder cleveland cincinnati pittsburgh baltimore minneapolis
            milwaukee nashville memphis new_orleans miami tampa san_diego oakland berkeley hollywood las_vegas
            st_louis kansas_city washington buffalo brooklyn hartford providence passaic asbury_park santa_monica
            long_beach sacramento san_jose salt_lake_city indianapolis toronto montreal vancouver ottawa calgary
            london manchester liverpool birmingham leeds sheffield newcastle bristol brighton glasgow edinburgh
            cardiff oxford cambridge nottingham leicester southampton portsmouth bournemouth dublin belfast
            paris lyon marseille toulouse bordeaux lille nantes strasbourg montpellier antibes brussels bruxelles
            brussel antwerp antwerpen ghent gent amsterdam rotterdam utrecht den_haag the_hague eindhoven tilburg
            groningen nijmegen arnhem hilversum berlin hamburg munich munchen muenchen cologne koln koeln frankfurt
            stuttgart dusseldorf duesseldorf dortmund essen bremen hannover hanover leipzig dresden nurnberg nuremberg
            mannheim bonn bochum munster offenbach ludwigshafen karlsruhe wiesbaden mainz kiel freiburg heidelberg
            vienna wien graz linz salzburg zurich basel bern geneva geneve lausanne montreux lugano rome roma milan
            milano turin torino bologna firenze naples napoli genova verona padova madrid barcelona valencia bilbao
            sevilla san_sebastian lisbon lisboa porto stockholm gothenburg goteborg malmo lund oslo bergen copenhagen
            kobenhavn aarhus roskilde helsinki reykjavik warsaw warszawa krakow prague praha budapest belgrade zagreb
            ljubljana athens moscow istanbul tel_aviv tokyo osaka nagoya kyoto yokohama fukuoka sapporo seoul
            singapore hong_kong luxembourg sydney melbourne brisbane perth adelaide auckland wellington buenos_aires
            sao_paulo rio_de_janeiro santiago mexico_city johannesburg cape_town
            """);

    private Towns() {}

    /** Returns whether the text is the name of such a town. */
    public static boolean isKnown(String text) {
        return text.length() <= LONGEST_NAME && TOWNS.contains(Fold.fold(text).replace(".", ""));
    }
}
