package musiclist.scan.walk;

import org.jspecify.annotations.Nullable;

/** An artist's folder, with the raw name of its ini file if it has one. */
public record FoundArtist(String key, @Nullable String iniName) {}
