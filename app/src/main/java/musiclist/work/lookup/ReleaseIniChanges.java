package musiclist.work.lookup;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import musiclist.album.ini.IniChange;
import musiclist.album.ini.IniKey;
import musiclist.album.ini.TrackEntry;
import musiclist.api.Durations;
import musiclist.api.Fact;
import musiclist.api.Release;
import musiclist.api.ReleaseTrack;
import musiclist.api.Track;
import musiclist.base.text.Counts;
import musiclist.catalog.AlbumSummary;
import org.jspecify.annotations.Nullable;

/**
 * The changes that write a release's values to an album's ini file.
 *
 * @param leftOut a sentence for each value that is not written
 */
public record ReleaseIniChanges(List<IniChange> changes, List<String> leftOut) {
    public static ReleaseIniChanges of(Release release, @Nullable String date, List<Track> tracks) {
        ReleaseIniChanges iniChanges = new ReleaseIniChanges(new ArrayList<>(), new ArrayList<>());
        iniChanges.set("album.artist", release.artist());
        iniChanges.set("album.title", release.title());
        iniChanges.date(date, release.date(), "this edition came out in ");
        Stream.of(Fact.values()).forEach(fact -> iniChanges.set(fact, release));
        iniChanges.tracks(tracks, release.tracks());
        return iniChanges;
    }

    /**
     * Returns the changes for a recording of a concert.
     *
     * @param named whether the user gave the recording's id, and so says that it is the album's
     */
    public static ReleaseIniChanges ofRecording(
            ReleaseMatch match, boolean named, AlbumSummary album, List<Track> tracks) {
        Release release = match.release();
        ReleaseIniChanges iniChanges = new ReleaseIniChanges(new ArrayList<>(), new ArrayList<>());
        iniChanges.set("album.artist", release.artist());
        iniChanges.date(album.date(), release.date(), "this recording is of ");
        iniChanges.set(Fact.VENUE, release);
        iniChanges.set(Fact.CITY, release);
        for (Fact fact : List.of(Fact.LINEAGE, Fact.TAPER)) {
            if (named || Evidence.proves(match.evidence())) {
                iniChanges.set(fact, release);
            } else if (release.facts().containsKey(fact)) {
                iniChanges.unproven(fact, match, album);
            }
        }
        if (release.tracks().stream().anyMatch(track -> !track.title().isBlank())) {
            iniChanges.tracks(tracks, release.tracks());
        } else {
            iniChanges.leftOut.add("The track titles stay, because this recording has none.");
        }
        return iniChanges;
    }

    /** A recording that may be another one only fills a gap, and one that is another gives nothing. */
    private void unproven(Fact fact, ReleaseMatch match, AlbumSummary album) {
        Release release = match.release();
        boolean other = match.evidence().contains(Evidence.OTHER_SOURCE);
        String own = album.facts().get(fact);
        if (!other && own == null) {
            set(fact, release);
        } else if (!Objects.equals(own, release.facts().get(fact))) {
            leftOut.add("The " + fact.key() + " is not written, because this " + (other ? "is" : "may be")
                    + " another source of the show. To write it, give --release " + release.id());
        }
    }

    private void set(Fact fact, Release release) {
        set(IniKey.of(fact).spelling(), release.facts().getOrDefault(fact, ""));
    }

    /** The album's date may be that of the concert, so the release's date may complete it but never replace it. */
    private void date(@Nullable String own, @Nullable String released, String datedAs) {
        if (released == null || (own != null && own.startsWith(released))) {
            return;
        }
        if (own == null || released.startsWith(own.replaceFirst("[-xX?]+$", ""))) {
            set("album.date", released);
        } else {
            leftOut.add("The date stays " + own + "; " + datedAs + released + ".");
        }
    }

    private void tracks(List<Track> own, List<ReleaseTrack> theirs) {
        List<Track> files = own.stream().filter(track -> track.key() != null).toList();
        if (!files.isEmpty() && files.size() != theirs.size()) {
            leftOut.add("The track titles stay, because the album has " + Counts.of(files.size(), "track")
                    + " and the release " + theirs.size() + ".");
        } else if (!theirs.isEmpty()) {
            changes.add(IniChange.unset("album.tracks"));
            // One numbered entry by itself would go to the first disc's track of that number.
            boolean numbered = theirs.stream()
                    .anyMatch(track -> TrackEntry.parse(oneLine(track.title())).number() != null);
            for (int at = 0; at < theirs.size(); at++) {
                set("album.tracks[]", entry(theirs.get(at), at + 1, files.isEmpty() ? null : files.get(at), numbered));
            }
        }
    }

    /** A file keeps its own number and measured length. They are written only where part of a title would be read as one of them. */
    private static String entry(ReleaseTrack track, int position, @Nullable Track file, boolean numbered) {
        String untitled = file == null || file.title().isBlank() ? "Track " + position : file.title();
        String title = oneLine(oneLine(track.title()).isEmpty() ? untitled : track.title());
        TrackEntry read = TrackEntry.parse(title);
        int number = file == null ? position : requireNonNullElse(file.trackNumber(), position);
        Double seconds = file == null ? track.seconds() : read.seconds() != null ? file.seconds() : null;
        return (numbered ? number + ". " : "") + title + (seconds == null ? "" : " (" + Durations.brief(seconds) + ")");
    }

    private void set(String key, String value) {
        if (!oneLine(value).isEmpty()) {
            changes.add(IniChange.set(key + "=" + oneLine(value)));
        }
    }

    private static String oneLine(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp} ]+", " ").strip();
    }
}
