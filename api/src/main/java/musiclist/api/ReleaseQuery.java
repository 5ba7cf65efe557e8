package musiclist.api;

/**
 * What is known of the album that is looked up.
 *
 * @param artist the performer; empty if it is not to be searched by
 * @param title the title; empty if it is not to be searched by
 * @param trackCount the number of tracks, or 0 where it is not known
 * @param limit how many releases are wanted
 */
public record ReleaseQuery(String artist, String title, int trackCount, int limit) {}
