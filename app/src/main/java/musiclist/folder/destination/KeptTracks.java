package musiclist.folder.destination;

import static java.util.Objects.requireNonNullElse;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import musiclist.album.ini.IniChange;
import musiclist.album.ini.IniKey;
import musiclist.album.naming.TrackName;
import musiclist.album.resolve.AlbumResolver;
import musiclist.album.resolve.Layer;
import musiclist.album.resolve.LayeredValue;
import musiclist.album.resolve.Layers;
import musiclist.album.resolve.ResolvedTrack;
import musiclist.api.Durations;
import musiclist.api.Track;
import musiclist.base.report.Failure;
import musiclist.base.text.Counts;
import musiclist.base.text.FileNames;
import musiclist.base.text.Texts;
import org.jspecify.annotations.Nullable;

/** The entries that an album.ini needs so that renamed tracks keep their order, numbers and titles. */
public final class KeptTracks {
    private static final Pattern NO_TITLE = Pattern.compile("(?i)(?:audio ?)?track[ _-]*\\d+");
    private static final IniChange REMOVE_ALL = IniChange.unset(IniKey.ALBUM_TRACKS.spelling());

    private final List<ResolvedTrack> old;
    private final Layers after;
    private final Map<String, String> renames;

    private KeptTracks(Layers before, Layers after, Map<String, String> renames) {
        old = AlbumResolver.resolve(before).resolvedTracks();
        this.after = after;
        this.renames = renames;
    }

    /** Returns whether a track has a title, and not only a name such as "gf77-05-08d1t01" or "Track 1" in its place. */
    public static boolean hasTitle(ResolvedTrack track) {
        String key = track.track().key();
        if (key == null || track.title().layer() != Layer.NAME) {
            return true;
        }
        String name = FileNames.display(FileNames.lastName(key));
        boolean onlyNumber = TrackName.parse(name).number() != null
                && track.title().value().equals(FileNames.stem(name).strip());
        return !onlyNumber && !NO_TITLE.matcher(track.title().value()).matches();
    }

    /** Returns the fewest changes that are needed. Throws a failure if no entries can make up for the new names. */
    static List<IniChange> between(Layers before, Layers after, Map<String, String> renames) {
        KeptTracks kept = new KeptTracks(before, after, renames);
        if (renames.isEmpty() || kept.difference(List.of()) == null) {
            return List.of();
        }
        List<IniChange> numbered = kept.allEntries(true);
        for (List<IniChange> changes : List.of(kept.entriesForLostTitles(), numbered, kept.allEntries(false))) {
            if (kept.difference(changes) == null) {
                return changes;
            }
        }
        throw new Failure("under the new names " + kept.difference(numbered) + "; start the names with {number}");
    }

    private List<IniChange> entriesForLostTitles() {
        List<ResolvedTrack> now = AlbumResolver.resolve(after).resolvedTracks();
        return old.stream()
                .filter(track -> hasTitle(track)
                        && now.stream().noneMatch(other -> isSame(track, other) && hasSameTitle(track, other)))
                .map(track -> entry(track, true))
                .toList();
    }

    /** Entries go by position, so they are in the order that the new names alone give. */
    private List<IniChange> allEntries(boolean numbered) {
        List<IniChange> changes = new ArrayList<>(List.of(REMOVE_ALL));
        for (ResolvedTrack now :
                AlbumResolver.resolve(RenamedLayers.edited(after, changes)).resolvedTracks()) {
            old.stream()
                    .filter(track -> isSame(track, now))
                    .findFirst()
                    .ifPresent(track -> changes.add(entry(track, numbered)));
        }
        old.stream().filter(track -> track.track().key() == null).forEach(track -> changes.add(entry(track, numbered)));
        return changes;
    }

    private static IniChange entry(ResolvedTrack track, boolean numbered) {
        Integer number = numbered ? track.track().trackNumber() : null;
        LayeredValue<Double> seconds = track.seconds();
        String length =
                seconds != null && seconds.layer() == Layer.INI ? " (" + Durations.full(seconds.value()) + ")" : "";
        String title =
                hasTitle(track) || number == null ? Texts.clean(track.title().value()) : "";
        return IniChange.set(
                (IniKey.ALBUM_TRACKS.spelling() + "=" + (number == null ? "" : number + ". ") + title + length)
                        .strip());
    }

    /** Returns what would be read differently after these changes, or null. */
    private @Nullable String difference(List<IniChange> changes) {
        List<ResolvedTrack> now = comparable(
                AlbumResolver.resolve(RenamedLayers.edited(after, changes)).resolvedTracks());
        if (now.size() != old.size()) {
            return "it would have " + Counts.of(now.size(), "track") + " and not " + old.size();
        }
        for (int at = 0; at < old.size(); at++) {
            Track was = old.get(at).track();
            Track is = now.get(at).track();
            if (!isSame(old.get(at), now.get(at))) {
                return "its tracks would be in another order";
            }
            if (!requireNonNullElse(was.disc(), 1).equals(requireNonNullElse(is.disc(), 1))
                    || (was.trackNumber() != null && !was.trackNumber().equals(is.trackNumber()))) {
                return Texts.quoted(was.title()) + " would have another disc or number";
            }
            if (hasTitle(old.get(at)) && !hasSameTitle(old.get(at), now.get(at))) {
                return Texts.quoted(was.title()) + " would have another title";
            }
        }
        return null;
    }

    /** Loose tracks have no order that must be kept, so they are put into the old one. */
    private List<ResolvedTrack> comparable(List<ResolvedTrack> now) {
        if (!after.isLoose()) {
            return now;
        }
        Map<String, Integer> positions = new HashMap<>();
        for (ResolvedTrack track : old) {
            String key = requireNonNullElse(track.track().key(), "");
            positions.putIfAbsent(renames.getOrDefault(key, key), positions.size());
        }
        return now.stream()
                .sorted(Comparator.comparing(track ->
                        positions.getOrDefault(requireNonNullElse(track.track().key(), ""), -1)))
                .toList();
    }

    private boolean isSame(ResolvedTrack before, ResolvedTrack now) {
        String key = before.track().key();
        return Objects.equals(
                        key == null ? null : renames.getOrDefault(key, key),
                        now.track().key())
                && Objects.equals(before.track().start(), now.track().start());
    }

    private static boolean hasSameTitle(ResolvedTrack before, ResolvedTrack now) {
        return Normalizer.normalize(Texts.clean(before.title().value()), Normalizer.Form.NFC)
                .equals(Normalizer.normalize(Texts.clean(now.title().value()), Normalizer.Form.NFC));
    }
}
