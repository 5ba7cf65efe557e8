package musiclist.audio.id3;

import java.util.LinkedHashSet;
import java.util.Set;
import musiclist.audio.source.TagText;
import org.jspecify.annotations.Nullable;

/** The numbered genres of ID3v1, to which ID3v2 and MP4 refer too. */
public final class Genres {
    private static final String[] NAMES = ("Blues;Classic Rock;Country;Dance;Disco;Funk;Grunge;Hip-Hop;Jazz;Metal;"
                    + "New Age;Oldies;Other;Pop;R&B;Rap;Reggae;Rock;Techno;Industrial;Alternative;Ska;Death Metal;Pranks;"
                    + "Soundtrack;Euro-Techno;Ambient;Trip-Hop;Vocal;Jazz+Funk;Fusion;Trance;Classical;Instrumental;Acid;"
                    + "House;Game;Sound Clip;Gospel;Noise;Alternative Rock;Bass;Soul;Punk;Space;Meditative;"
                    + "Instrumental Pop;Instrumental Rock;Ethnic;Gothic;Darkwave;Techno-Industrial;Electronic;Pop-Folk;"
                    + "Eurodance;Dream;Southern Rock;Comedy;Cult;Gangsta;Top 40;Christian Rap;Pop/Funk;Jungle;"
                    + "Native American;Cabaret;New Wave;Psychedelic;Rave;Showtunes;Trailer;Lo-Fi;Tribal;Acid Punk;"
                    + "Acid Jazz;Polka;Retro;Musical;Rock & Roll;Hard Rock;Folk;Folk-Rock;National Folk;Swing;"
                    + "Fast Fusion;Bebop;Latin;Revival;Celtic;Bluegrass;Avantgarde;Gothic Rock;Progressive Rock;"
                    + "Psychedelic Rock;Symphonic Rock;Slow Rock;Big Band;Chorus;Easy Listening;Acoustic;Humour;Speech;"
                    + "Chanson;Opera;Chamber Music;Sonata;Symphony;Booty Bass;Primus;Porn Groove;Satire;Slow Jam;Club;"
                    + "Tango;Samba;Folklore;Ballad;Power Ballad;Rhythmic Soul;Freestyle;Duet;Punk Rock;Drum Solo;"
                    + "A Cappella;Euro-House;Dance Hall;Goa;Drum & Bass;Club-House;Hardcore;Terror;Indie;Britpop;"
                    + "Afro-Punk;Polsk Punk;Beat;Christian Gangsta Rap;Heavy Metal;Black Metal;Crossover;"
                    + "Contemporary Christian;Christian Rock;Merengue;Salsa;Thrash Metal;Anime;JPop;Synthpop;Abstract;"
                    + "Art Rock;Baroque;Bhangra;Big Beat;Breakbeat;Chillout;Downtempo;Dub;EBM;Eclectic;Electro;"
                    + "Electroclash;Emo;Experimental;Garage;Global;IDM;Illbient;Industro-Goth;Jam Band;Krautrock;"
                    + "Leftfield;Lounge;Math Rock;New Romantic;Nu-Breakz;Post-Punk;Post-Rock;Psytrance;Shoegaze;"
                    + "Space Rock;Trop Rock;World Music;Neoclassical;Audiobook;Audio Theatre;Neue Deutsche Welle;Podcast;"
                    + "Indie Rock;G-Funk;Dubstep;Garage Rock;Psybient")
            .split(";", -1);

    private Genres() {}

    /** Returns a number's genre, or an empty text if it has none. */
    public static String name(int number) {
        return number >= 0 && number < NAMES.length ? NAMES[number] : "";
    }

    /** Spells out references such as {@code 17}, {@code (17)} and {@code (17)(RX)Surf}. Other text stays. */
    public static String resolve(String text) {
        String whole = reference(text);
        if (whole != null) {
            return whole;
        }
        if (!text.startsWith("(")) {
            return text;
        }
        Set<String> names = new LinkedHashSet<>();
        int at = 0;
        while (text.startsWith("(", at)) {
            int close = text.indexOf(')', at);
            String name = close < 0 ? null : reference(text.substring(at + 1, close));
            if (name == null) {
                break;
            }
            names.add(name);
            at = close + 1;
        }
        names.add(text.substring(text.startsWith("((", at) ? at + 1 : at).trim());
        names.remove("");
        return String.join("; ", names);
    }

    private static @Nullable String reference(String text) {
        int number = TagText.number(text);
        if (number >= 0 && number <= 255) {
            return name(number);
        }
        return text.equals("RX") ? "Remix" : text.equals("CR") ? "Cover" : null;
    }
}
