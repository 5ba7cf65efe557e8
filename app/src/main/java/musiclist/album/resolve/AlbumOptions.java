package musiclist.album.resolve;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import musiclist.album.ini.Ini;
import musiclist.album.ini.IniKey;
import musiclist.album.naming.AlbumName;
import musiclist.album.naming.ArtistName;
import musiclist.album.naming.SourceKind;
import musiclist.api.Options;
import musiclist.base.text.FileNames;

/** The precedence of an album's options: the folders around it, its own name, then its ini file. */
final class AlbumOptions {
    private final Map<String, LayeredValue<String>> options = new LinkedHashMap<>();

    private AlbumOptions() {}

    static Map<String, LayeredValue<String>> of(Filing filing, AlbumHeading heading, Ini ini) {
        AlbumOptions all = new AlbumOptions();
        Map<String, String> typed = ini.named(IniKey.ALBUM_OPTION);
        boolean ownSource = SourceKind.isAmong(heading.name.options().keySet());
        all.layOuter(filing, ownSource);
        all.lay(heading.name.options(), Layer.NAME);
        if (!SourceKind.isAmong(all.options.keySet()) && !SourceKind.isAmong(typed.keySet())) {
            all.laySource(heading);
        }
        all.lay(typed, Layer.INI);
        return all.options;
    }

    /** The options of the folders around an album hold for it too, so that "Show [NFT]/flac" is not for trade. */
    private void layOuter(Filing filing, boolean ownSource) {
        Location location = filing.location();
        if (!filing.rootName().isEmpty()
                && (location.isLoose() || !location.place().isEmpty())) {
            layMarks(filing.rootName());
        }
        for (String place : location.outerPlaces()) {
            if (location.isInKey(place)) {
                lay(inheritedFrom(FileNames.display(FileNames.lastName(place)), ownSource), Layer.NAME);
            } else {
                layMarks(FileNames.lastName(place));
            }
        }
        if (location.isLoose()) {
            layMarks(FileNames.lastName(location.place()));
        }
    }

    private void layMarks(String folder) {
        if (folder.endsWith("]")) {
            lay(ArtistName.parse(FileNames.display(folder)).options(), Layer.NAME);
        }
    }

    /** A source without square brackets counts only if it is the only one: a folder "SBD and AUD" holds both kinds. */
    private static Map<String, String> inheritedFrom(String folder, boolean ownSource) {
        Map<String, String> inherited =
                new LinkedHashMap<>(AlbumName.parse(folder, List.of()).options());
        List<String> bare = new ArrayList<>(Options.SOURCE_KINDS);
        bare.removeIf(kind ->
                !inherited.containsKey(kind) || folder.toUpperCase(Locale.ROOT).contains("[" + kind));
        if (ownSource || bare.size() > 1) {
            bare.forEach(inherited::remove);
        }
        return inherited;
    }

    private void laySource(AlbumHeading heading) {
        String tag = heading.tags.get("SOURCE");
        SourceKind tagged = tag == null ? null : SourceKind.ofWord(tag.split("[\\s>]", 2)[0].toLowerCase(Locale.ROOT));
        SourceKind kind = tagged != null ? tagged : heading.info.source();
        if (kind != null) {
            lay(Map.of(kind.name(), "true"), tagged != null ? Layer.TAG : Layer.INFO);
        }
    }

    private void lay(Map<String, String> values, Layer layer) {
        values.forEach((name, value) -> options.put(name, new LayeredValue<>(value, layer, options.get(name))));
    }
}
