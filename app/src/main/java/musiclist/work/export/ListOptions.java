package musiclist.work.export;

import org.jspecify.annotations.Nullable;

/**
 * How the user wants a list, whatever its format.
 *
 * @param title the heading, where it is not to be the one from ml.ini
 * @param trade whether it is for others, and so must hold no path
 */
public record ListOptions(@Nullable String title, boolean byArtist, boolean tracks, boolean trade) {}
