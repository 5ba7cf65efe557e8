package musiclist.album.resolve;

/** What tells that a file has changed: its size, and its modification and status-change times in nanoseconds. */
public record Stamp(long size, long modified, long changed) {}
