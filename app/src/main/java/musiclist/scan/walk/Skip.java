package musiclist.scan.walk;

/** Something that a walk passed over on purpose, by its raw path below the root. */
public record Skip(String place, String reason) {}
