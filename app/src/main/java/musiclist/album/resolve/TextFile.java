package musiclist.album.resolve;

/** A decoded ini file or cue sheet, with its raw path below the album. */
public record TextFile(String key, String text) {}
