package musiclist.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import musiclist.api.Album;
import musiclist.api.Track;
import musiclist.columns.Wording;
import org.jspecify.annotations.Nullable;

/** An album's tracks, disc by disc. */
record TrackList(HtmlPage.Quantity count, List<Disc> discs) {
    /** Has a heading only on an album of several discs. */
    record Disc(String heading, List<TrackLine> lines) {
        /** Returns whether the numbers run from 1 without a gap. The style sheet then counts, and the page is smaller. */
        boolean counted() {
            return IntStream.range(0, lines.size())
                    .allMatch(i -> Objects.equals(lines.get(i).number(), i + 1));
        }
    }

    record TrackLine(@Nullable Integer number, String song, String time) {}

    static TrackList of(Album album) {
        List<Track> tracks = album.tracks();
        boolean several = Wording.hasSeveralDiscs(album);
        List<Disc> discs = new ArrayList<>();
        for (Track track : tracks) {
            String heading = several && track.disc() != null ? "Disc " + track.disc() : "";
            if (discs.isEmpty() || !discs.get(discs.size() - 1).heading().equals(heading)) {
                discs.add(new Disc(heading, new ArrayList<>()));
            }
            discs.get(discs.size() - 1).lines().add(line(track, album));
        }
        return new TrackList(HtmlPage.Quantity.of(tracks.size(), "track"), discs);
    }

    private static TrackLine line(Track track, Album album) {
        return new TrackLine(track.trackNumber(), Wording.trackTitle(album, track), Wording.length(track.seconds()));
    }
}
