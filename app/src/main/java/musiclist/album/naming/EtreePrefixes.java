package musiclist.album.naming;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import musiclist.base.text.FileNames;
import org.jspecify.annotations.Nullable;

/** The commonest abbreviations of bands in etree names. */
public final class EtreePrefixes {
    private static final Map<String, String> ARTISTS = new HashMap<>();

    static {
        """
        abb=The Allman Brothers Band
        bd=Bob Dylan
        dmb=Dave Matthews Band
        dso=Dark Star Orchestra
        fz=Frank Zappa
        gd=Grateful Dead
        jg=Jerry Garcia
        jgb=Jerry Garcia Band
        jrad=Joe Russo's Almost Dead
        lz=Led Zeppelin
        mmw=Medeski Martin & Wood
        moe=moe.
        mule=Gov't Mule
        nrps=New Riders of the Purple Sage
        pf=Pink Floyd
        ph=Phish
        phish=Phish
        pj=Pearl Jam
        sci=The String Cheese Incident
        sts9=STS9
        ttb=Tedeschi Trucks Band
        um=Umphrey's McGee
        wsp=Widespread Panic
        ymsb=Yonder Mountain String Band
        """.lines().map(line -> line.split("=", 2)).forEach(pair -> ARTISTS.put(pair[0], pair[1]));
    }

    private EtreePrefixes() {}

    /** Returns the artist, or null for a prefix that is not in the table. */
    public static @Nullable String artistOf(String prefix) {
        return ARTISTS.get(prefix.toLowerCase(Locale.ROOT));
    }

    /** Returns the prefix of an album's name, else of its first file, in lower case. Null if neither is an etree name. */
    public static @Nullable String prefixOf(String albumName, String firstFile) {
        EtreeName name = EtreeName.parse(albumName);
        name = name != null ? name : EtreeName.parse(FileNames.lastName(firstFile));
        return name == null ? null : name.prefix().toLowerCase(Locale.ROOT);
    }
}
