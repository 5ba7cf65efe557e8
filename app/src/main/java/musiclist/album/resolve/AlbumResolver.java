package musiclist.album.resolve;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import musiclist.album.ini.Ini;
import musiclist.album.ini.IniKey;
import musiclist.album.ini.IniKind;
import musiclist.album.ini.IniParser;
import musiclist.album.naming.NameKeys;
import musiclist.api.Fact;
import musiclist.audio.source.KnownProblem;
import musiclist.base.report.Problem;
import musiclist.base.text.Lengths;
import musiclist.base.text.Texts;
import org.jspecify.annotations.Nullable;

/** The precedence of an album's layers: names, then info text, then cue sheets and tags, then the ini file. */
public final class AlbumResolver {
    private AlbumResolver() {}

    public static ResolvedAlbum resolve(Layers layers) {
        List<Problem> problems = new ArrayList<>(layers.problems());
        Ini ini = parseIni(layers.ini(), problems);
        for (AudioFile file : layers.audio()) {
            if (file.problem() != null) {
                problems.add(new Problem(file.key(), file.problem(), adviceForUnread(file.problem())));
            }
        }
        List<TrackDraft> drafts = FileTracks.of(layers, problems);
        List<ResolvedTrack> tracks = finish(drafts);
        AlbumHeading heading = new AlbumHeading(layers, drafts, ResolvedAlbum.plain(tracks));
        List<String> entries = ini.values(IniKey.ALBUM_TRACKS);
        if (!entries.isEmpty()) {
            IniTracks.apply(entries, drafts);
            tracks = finish(drafts);
        }
        Map<Fact, LayeredValue<String>> facts = ShowFacts.of(heading, ini);
        LayeredValue<String> artist = heading.artist.then(Texts.line(ini.value(IniKey.ALBUM_ARTIST)), Layer.INI);
        return new ResolvedAlbum(
                artist,
                sortName(heading.tags, requireNonNullElse(layers.filing().artistName(), artist.value())),
                LayeredValue.over(heading.date, Texts.line(ini.value(IniKey.ALBUM_DATE)), Layer.INI),
                title(heading, facts).then(Texts.line(ini.value(IniKey.ALBUM_TITLE)), Layer.INI),
                facts,
                seconds(drafts, ini),
                AlbumOptions.of(layers.filing(), heading, ini),
                ini.values(IniKey.ALBUM_NOTES),
                tracks,
                layers.iniUnread() || hasUnreadableLine(layers.ini(), ini),
                problems);
    }

    /** A file that ml cannot read may be sound and the only copy, so the advice is never to remove it. */
    private static String adviceForUnread(String reason) {
        if (reason.contains("permission denied")) {
            return "make it readable, and scan";
        }
        if (KnownProblem.isPluginFailure(reason)) {
            return "keep the file; update the plugin, and scan";
        }
        return "keep the file and try it in a player, since ml may only lack a reader for it; "
                + "if it is damaged, look for another copy";
    }

    private static List<ResolvedTrack> finish(List<TrackDraft> drafts) {
        List<ResolvedTrack> tracks = new ArrayList<>(drafts.size());
        for (TrackDraft draft : drafts) {
            tracks.add(draft.finish());
        }
        return tracks;
    }

    private static LayeredValue<String> title(AlbumHeading heading, Map<Fact, LayeredValue<String>> facts) {
        LayeredValue<String> place =
                heading.title.layer() == Layer.NAME && !heading.name.titled() ? ShowFacts.title(facts) : null;
        return place == null ? heading.title : heading.title.then(place.value(), place.layer());
    }

    /** A sort tag counts only if it is about the artist under whom the album is filed. */
    private static @Nullable String sortName(FileTags tags, String filedUnder) {
        for (String artistTag : List.of("ALBUMARTIST", "ARTIST")) {
            String sortName = tags.get(artistTag + "SORT");
            String name = sortName == null ? null : tags.get(artistTag);
            if (sortName != null && NameKeys.same(requireNonNullElse(name, sortName), filedUnder)) {
                return sortName;
            }
        }
        return null;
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

    private static @Nullable LayeredValue<Double> seconds(List<TrackDraft> drafts, Ini ini) {
        double sum = 0;
        boolean known = false;
        for (TrackDraft draft : drafts) {
            if (draft.seconds != null) {
                sum += draft.seconds.value();
                known = true;
            }
        }
        LayeredValue<Double> length = known ? LayeredValue.of(sum, Layer.AUDIO) : null;
        String duration = ini.value(IniKey.ALBUM_DURATION);
        String seconds = ini.value(IniKey.ALBUM_SECONDS);
        length = LayeredValue.over(length, duration == null ? null : Lengths.parse(duration), Layer.INI);
        return LayeredValue.over(length, seconds == null ? null : Double.valueOf(seconds), Layer.INI);
    }
}
