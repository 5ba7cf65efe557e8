package musiclist.resolve;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import musiclist.ini.Ini;
import musiclist.ini.IniKey;
import musiclist.ini.IniKind;
import musiclist.ini.IniParser;
import musiclist.naming.AlbumName;
import musiclist.report.Problem;
import musiclist.text.FileNames;
import musiclist.text.Lengths;
import musiclist.text.Texts;
import org.jspecify.annotations.Nullable;

/** The precedence of an album's layers: names, then info text, then cue sheets and tags, then the ini file. */
public final class Albums {
    private Albums() {}

    public static ResolvedAlbum resolve(Layers layers) {
        List<Problem> problems = new ArrayList<>(layers.problems());
        Ini ini = parseIni(layers.ini(), problems);
        for (AudioFile file : layers.audio()) {
            if (file.problem() != null) {
                problems.add(new Problem(file.key(), file.problem(), "restore it from another copy, or remove it"));
            }
        }
        List<Draft> drafts = FileTracks.of(layers, problems);
        Heading heading = new Heading(layers, drafts);
        List<String> entries = ini.values(IniKey.ALBUM_TRACKS);
        if (!entries.isEmpty()) {
            IniTracks.apply(entries, drafts);
        }
        List<ResolvedTrack> tracks = new ArrayList<>(drafts.size());
        for (Draft draft : drafts) {
            tracks.add(draft.finish());
        }
        return new ResolvedAlbum(
                heading.artist.then(Texts.line(ini.value(IniKey.ALBUM_ARTIST)), Layer.INI),
                Value.over(heading.date, Texts.line(ini.value(IniKey.ALBUM_DATE)), Layer.INI),
                heading.title.then(Texts.line(ini.value(IniKey.ALBUM_TITLE)), Layer.INI),
                seconds(drafts, ini),
                options(layers.key(), heading.name, ini),
                ini.values(IniKey.ALBUM_NOTES),
                tracks,
                layers.iniUnread() || hasUnreadableLine(layers.ini(), ini),
                problems);
    }

    private static Ini parseIni(@Nullable TextFile file, List<Problem> problems) {
        if (file == null) {
            return Ini.EMPTY;
        }
        Ini ini = IniParser.parse(file.text(), IniKind.ALBUM);
        problems.addAll(IniProblems.of(file.key(), ini));
        return ini;
    }

    /** A line about an option that did not take effect, such as "album.options[NFT] = yes", counts as unread too. */
    private static boolean hasUnreadableLine(@Nullable TextFile file, Ini ini) {
        if (file == null || ini.faults().isEmpty()) {
            return false;
        }
        List<String> lines = file.text().toLowerCase(Locale.ROOT).lines().toList();
        return ini.faults().stream()
                .anyMatch(fault -> fault.unreadable()
                        || (fault.line() <= lines.size()
                                && lines.get(fault.line() - 1).contains("option")));
    }

    private static @Nullable Value<Double> seconds(List<Draft> drafts, Ini ini) {
        double sum = 0;
        boolean known = false;
        for (Draft draft : drafts) {
            if (draft.seconds != null) {
                sum += draft.seconds.value();
                known = true;
            }
        }
        Value<Double> length = known ? Value.of(sum, Layer.AUDIO) : null;
        String duration = ini.value(IniKey.ALBUM_DURATION);
        String seconds = ini.value(IniKey.ALBUM_SECONDS);
        length = Value.over(length, duration == null ? null : Lengths.parse(duration), Layer.INI);
        return Value.over(length, seconds == null ? null : Double.valueOf(seconds), Layer.INI);
    }

    /** The options of the folders around an album hold for it too, so that "Show [NFT]/flac" is not for trade. */
    private static Map<String, Value<String>> options(String key, AlbumName name, Ini ini) {
        Map<String, Value<String>> options = new LinkedHashMap<>();
        for (int begin = 0, end = key.indexOf('/'); end >= 0; begin = end + 1, end = key.indexOf('/', begin)) {
            lay(
                    options,
                    AlbumName.parse(FileNames.display(key.substring(begin, end)), List.of())
                            .options(),
                    Layer.NAME);
        }
        lay(options, name.options(), Layer.NAME);
        lay(options, ini.options(), Layer.INI);
        return options;
    }

    private static void lay(Map<String, Value<String>> options, Map<String, String> values, Layer layer) {
        for (Map.Entry<String, String> option : values.entrySet()) {
            options.put(option.getKey(), new Value<>(option.getValue(), layer, options.get(option.getKey())));
        }
    }
}
