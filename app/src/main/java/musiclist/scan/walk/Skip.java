package musiclist.scan.walk;

/**
 * Something that a walk passed over on purpose, by its raw path below the root.
 *
 * @param hidesAudio whether it is a folder with audio in it that the user did not ask to pass over
 */
public record Skip(String place, String reason, boolean hidesAudio) {}
