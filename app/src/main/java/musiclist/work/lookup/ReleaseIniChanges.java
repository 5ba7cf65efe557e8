package musiclist.work.lookup;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import musiclist.album.ini.IniChange;
import musiclist.album.ini.TrackEntry;
import musiclist.api.Durations;
import musiclist.api.Release;
import musiclist.api.ReleaseTrack;
import musiclist.api.Track;
import musiclist.base.text.Counts;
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
        iniChanges.date(date, release.date());
        iniChanges.tracks(tracks.stream().filter(track -> track.key() != null).toList(), release.tracks());
        return iniChanges;
    }

    /** The album's date may be that of the concert, so the release's date may complete it but never replace it. */
    private void date(@Nullable String own, @Nullable String released) {
        if (released == null || (own != null && own.startsWith(released))) {
            return;
        }
        if (own == null || released.startsWith(own.replaceFirst("[-xX?]+$", ""))) {
            set("album.date", released);
        } else {
            leftOut.add("The date stays " + own + "; this edition came out in " + released + ".");
        }
    }

    private void tracks(List<Track> files, List<ReleaseTrack> theirs) {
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
        String title = oneLine(track.title()).isEmpty() ? "Track " + position : oneLine(track.title());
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
