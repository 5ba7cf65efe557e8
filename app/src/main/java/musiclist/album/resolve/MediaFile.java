package musiclist.album.resolve;

/** An archive or a video, which ml does not look into. The format is one such as {@code ZIP} or {@code DVD}. */
public record MediaFile(String format, long bytes) {}
