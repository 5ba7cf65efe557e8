package musiclist.album.resolve;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import musiclist.album.ini.Ini;
import musiclist.album.ini.IniKey;
import musiclist.album.naming.AlbumName;
import musiclist.album.naming.NameKeys;
import musiclist.album.naming.PlaceName;
import musiclist.api.Fact;
import musiclist.base.text.Texts;
import org.jspecify.annotations.Nullable;

/** The precedence of a show's facts. The info text fills what the name leaves open, then come tags, then the ini file. */
final class ShowFacts {
    private ShowFacts() {}

    static Map<Fact, LayeredValue<String>> of(AlbumHeading heading, Ini ini) {
        Map<Fact, LayeredValue<String>> facts = new EnumMap<>(Fact.class);
        PlaceName named = heading.name.place();
        PlaceName tagged = taggedPlace(heading);
        for (Fact fact : Fact.values()) {
            LayeredValue<String> value = LayeredValue.over(null, partOf(named, fact), Layer.NAME);
            value = value != null ? value : LayeredValue.over(null, fromInfo(heading, fact), Layer.INFO);
            value = value != null ? value : LayeredValue.over(null, partOf(tagged, fact), Layer.TAG);
            value = LayeredValue.over(value, ownTag(heading.tags, fact), Layer.TAG);
            value = LayeredValue.over(value, Texts.line(ini.value(IniKey.of(fact))), Layer.INI);
            if (value != null) {
                facts.put(fact, value);
            }
        }
        return facts;
    }

    /** Returns "Venue, City" for a show whose name holds no title, or null. */
    static @Nullable LayeredValue<String> title(Map<Fact, LayeredValue<String>> facts) {
        LayeredValue<String> venue = facts.get(Fact.VENUE);
        LayeredValue<String> city = facts.get(Fact.CITY);
        if (venue == null || city == null) {
            LayeredValue<String> only = venue != null ? venue : city;
            return only == null ? null : LayeredValue.of(only.value(), only.layer());
        }
        return LayeredValue.of(venue.value() + ", " + city.value(), venue.layer());
    }

    /** A band with a name like that of a hall can be taken for the venue. */
    private static @Nullable String fromInfo(AlbumHeading heading, Fact fact) {
        String value = heading.info.facts().get(fact);
        return value != null && fact == Fact.VENUE && NameKeys.same(value, heading.artist.value()) ? null : value;
    }

    /** Reads a LOCATION tag, else an ALBUM tag such as "1977-05-08 Old Mill, Delft". */
    private static PlaceName taggedPlace(AlbumHeading heading) {
        String location = heading.tags.get("LOCATION");
        if (location != null) {
            return PlaceName.parse(location);
        }
        String album = heading.tags.get("ALBUM");
        if (album == null || album.equals(heading.name.title())) {
            return PlaceName.NONE;
        }
        return Texts.isDigit(album.charAt(0))
                ? AlbumName.parse(album, List.of()).place()
                : PlaceName.NONE;
    }

    private static @Nullable String partOf(PlaceName place, Fact fact) {
        return fact == Fact.VENUE ? place.venue() : fact == Fact.CITY ? place.city() : null;
    }

    /** Each fact has a tag of its own name. A SOURCE tag with a chain in it is a lineage too. */
    private static @Nullable String ownTag(FileTags tags, Fact fact) {
        String value = tags.get(fact.name());
        String source = value == null && fact == Fact.LINEAGE ? tags.get("SOURCE") : null;
        return source != null && source.contains(">") ? source : value;
    }
}
