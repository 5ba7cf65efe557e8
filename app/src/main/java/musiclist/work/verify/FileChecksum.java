package musiclist.work.verify;

/** The checksum of an audio file, by its raw path below the album. */
public sealed interface FileChecksum {
    String key();

    record Taken(String key, String hash) implements FileChecksum {}

    /** Lossy audio has no fingerprint, so none is expected of it. */
    record Lossy(String key) implements FileChecksum {}

    record Failed(String key, String why) implements FileChecksum {}
}
