package musiclist.album.naming;

import java.util.List;
import java.util.Set;
import musiclist.base.text.Fold;

/** The towns that tours visit most, which people write without a state or country. */
public final class Towns {
    private static final int LONGEST_NAME = 20;

    private static final Set<String> USA = WordTable.of("""
            new_york new_york_city nyc los_angeles san_francisco chicago boston philadelphia detroit seattle portland
            atlanta austin dallas houston denver boulder cleveland cincinnati pittsburgh baltimore minneapolis milwaukee
            nashville memphis new_orleans miami tampa san_diego oakland berkeley hollywood las_vegas st_louis
            kansas_city washington buffalo brooklyn hartford providence passaic asbury_park santa_monica long_beach
            sacramento san_jose salt_lake_city indianapolis albany albuquerque anaheim ann_arbor asheville atlantic_city
            baton_rouge boise burlington cedar_rapids chapel_hill charlottesville chattanooga columbus dayton des_moines
            duluth el_paso eugene fort_worth fresno grand_rapids honolulu inglewood ithaca jacksonville knoxville
            landover little_rock louisville missoula new_haven newark oklahoma_city omaha orlando palo_alto pasadena
            port_chester poughkeepsie raleigh reno rochester saint_louis saint_paul st_paul san_antonio san_rafael
            santa_barbara santa_cruz santa_fe saratoga_springs spokane syracuse tacoma tallahassee tempe tucson tulsa
            uniondale ventura wichita
            west_hollywood north_hollywood east_rutherford east_troy
            """);

    private static final Set<String> EUROPE = WordTable.of("""
            london manchester liverpool birmingham leeds sheffield newcastle bristol brighton glasgow edinburgh cardiff
            oxford cambridge nottingham leicester southampton portsmouth bournemouth dublin belfast paris lyon marseille
            toulouse bordeaux lille nantes strasbourg montpellier antibes brussels bruxelles brussel antwerp antwerpen
            ghent gent amsterdam rotterdam utrecht den_haag the_hague eindhoven tilburg groningen nijmegen arnhem
            hilversum berlin hamburg munich munchen muenchen cologne koln koeln frankfurt stuttgart dusseldorf
            duesseldorf dortmund essen bremen hannover hanover leipzig dresden nurnberg nuremberg mannheim bonn bochum
            munster offenbach ludwigshafen karlsruhe wiesbaden mainz kiel freiburg heidelberg vienna wien graz linz
            salzburg zurich basel bern geneva geneve lausanne montreux lugano rome roma milan milano turin torino
            bologna firenze naples napoli genova verona padova madrid barcelona valencia bilbao sevilla san_sebastian
            lisbon lisboa porto stockholm gothenburg goteborg malmo lund oslo bergen copenhagen kobenhavn aarhus
            roskilde helsinki reykjavik warsaw warszawa krakow prague praha budapest belgrade zagreb ljubljana athens
            moscow istanbul luxembourg aberdeen blackpool bradford coventry croydon derby dundee exeter guildford
            ipswich newcastle_upon_tyne norwich plymouth swansea wolverhampton cork galway kilkenny besancon
            clermont-ferrand dijon grenoble lyons marseilles metz mulhouse rennes rouen toulon liege leuven werchter
            breda delft enschede haarlem leiden maastricht zwolle aachen augsburg bielefeld boblingen braunschweig
            chemnitz darmstadt duisburg erfurt erlangen gelsenkirchen gottingen kassel krefeld leverkusen lubeck
            magdeburg oberhausen osnabruck regensburg rostock saarbrucken ulm wuppertal wurzburg innsbruck berne locarno
            lucerne luzern st_gallen bolzano brescia cagliari genoa modena palermo perugia pistoia trento trieste udine
            venezia granada malaga murcia gijon pamplona seville zaragoza oporto cascais coimbra uppsala karlstad
            stavanger trondheim aalborg odense horsens tampere turku tallinn riga vilnius gdansk katowice poznan wroclaw
            brno ostrava bratislava bucharest thessaloniki
            """);

    private static final Set<String> OTHERS = WordTable.of("""
            toronto montreal vancouver ottawa calgary tel_aviv tokyo osaka nagoya kyoto yokohama fukuoka sapporo seoul
            singapore hong_kong sydney melbourne brisbane perth adelaide auckland wellington buenos_aires sao_paulo
            rio_de_janeiro santiago mexico_city johannesburg cape_town edmonton winnipeg saskatoon quebec_city hiroshima
            kobe sendai canberra hobart christchurch montevideo bogota caracas
            """);

    private static final Set<String> LAST_WORDS = WordTable.lastWords(List.of(USA, EUROPE, OTHERS));

    private Towns() {}

    static boolean isLastWord(String foldedWord) {
        return LAST_WORDS.contains(foldedWord);
    }

    /** Returns whether the text is the name of such a town. */
    public static boolean isKnown(String text) {
        String key = key(text);
        return USA.contains(key) || EUROPE.contains(key) || OTHERS.contains(key);
    }

    static boolean isInUsa(String text) {
        return USA.contains(key(text));
    }

    static boolean isInEurope(String text) {
        return EUROPE.contains(key(text));
    }

    private static String key(String text) {
        return text.length() > LONGEST_NAME ? "" : Fold.fold(text).replace(".", "");
    }
}
