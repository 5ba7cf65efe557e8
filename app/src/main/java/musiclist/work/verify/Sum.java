package musiclist.work.verify;

/** The checksum of an audio file, by its raw path below the album. */
public sealed interface Sum {
    String key();

    record Taken(String key, String hash) implements Sum {}

    /** Lossy audio has no fingerprint, so none is expected of it. */
    record Lossy(String key) implements Sum {}

    record Failed(String key, String why) implements Sum {}
}
