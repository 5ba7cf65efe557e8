package musiclist.scan.layout;

import org.jspecify.annotations.Nullable;

/**
 * An artist's folder.
 *
 * @param place its raw path below the root
 * @param key its raw name
 * @param iniName the raw name of its ini file, if it has one
 */
public record FoundArtist(
        String place, String key, @Nullable String iniName) {}
