package musiclist.transfer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import musiclist.api.Track;
import musiclist.resolve.AudioFile;
import musiclist.resolve.Layers;
import musiclist.resolve.TextFile;
import musiclist.sheets.CueFiles;
import musiclist.sheets.CueParser;
import musiclist.sheets.CueTrack;
import org.jspecify.annotations.Nullable;

/** What cue sheets say of a track beyond what the catalog lists. The sheets stay behind, so it becomes tags. */
record CueTags(@Nullable String isrc, boolean preEmphasis) {
    /** Half a frame of a CD. */
    private static final double SLACK_SECONDS = 1.0 / 150;

    /** Every sheet of the file counts, since the one with the best titles need not be the ripper's. */
    static CueTags of(Layers layers, AudioFile file, Track track) {
        String isrc = null;
        boolean preEmphasis = false;
        for (List<CueTrack> ofFile : sheets(layers, file)) {
            List<CueTrack> covered = covered(ofFile, track.start());
            preEmphasis |= !covered.isEmpty() && covered.stream().allMatch(CueTrack::preEmphasis);
            String stated = covered.size() == 1 ? covered.get(0).isrc() : null;
            if (isrc == null && stated != null && !stated.matches("0*")) {
                isrc = stated;
            }
        }
        return new CueTags(isrc, preEmphasis);
    }

    /** Returns the tracks that each sheet has in the file. */
    private static List<List<CueTrack>> sheets(Layers layers, AudioFile file) {
        List<String> keys = layers.audio().stream().map(AudioFile::key).toList();
        List<List<CueTrack>> sheets = new ArrayList<>();
        for (TextFile sheet : layers.sheets()) {
            Map<String, Boolean> meant = new HashMap<>();
            sheets.add(CueParser.parse(sheet.text()).tracks().stream()
                    .filter(track -> meant.computeIfAbsent(
                            track.file(), name -> file.key().equals(CueFiles.match(name, sheet.key(), keys))))
                    .toList());
        }
        file.tags().stream()
                .filter(tag -> tag.name().equals("CUESHEET"))
                .forEach(tag -> sheets.add(CueParser.parse(tag.value()).tracks()));
        return sheets;
    }

    /** Returns all tracks for a whole file, and else the one in which a part starts. */
    private static List<CueTrack> covered(List<CueTrack> tracks, @Nullable Double start) {
        if (start == null || tracks.isEmpty()) {
            return tracks;
        }
        return List.of(tracks.stream()
                .filter(track -> track.start() <= start + SLACK_SECONDS)
                .reduce(tracks.get(0), (earlier, later) -> later));
    }
}
