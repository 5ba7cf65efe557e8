package musiclist.api;

import java.util.List;

/**
 * What an exporter writes. The host has already filtered and sorted it, and left out whatever is withheld.
 *
 * @param title the list's heading
 * @param artists the owners of the albums, in the order of their first album
 * @param albums the albums in order, each made as it is reached, so that a list of any size fits in memory. It may be
 *     gone through more than once.
 * @param totals the sums over all albums
 * @param groupedByArtist whether the order is by artist, so that an artist's albums can stand under one heading
 * @param showTracks whether the user asked for track lists
 */
public record MusicList(
        String title,
        List<Artist> artists,
        Iterable<Album> albums,
        Totals totals,
        boolean groupedByArtist,
        boolean showTracks) {
    /** Copies the list of artists. */
    public MusicList {
        artists = List.copyOf(artists);
    }

    /**
     * The sums over a list.
     *
     * @param albums the number of albums
     * @param tracks the number of tracks
     * @param seconds the sum of the known lengths
     * @param bytes the size of the audio files
     */
    public record Totals(int albums, long tracks, double seconds, long bytes) {}
}
