package musiclist.api;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An album or a show: one folder, with or without audio.
 *
 * @param owner the artist in whose folder it lies
 * @param key the folder's path below the artist, with {@code /}; {@code .} for files directly in the artist's folder.
 *     A list made with {@code --trade} has only the last folder's name. Two albums may have one key.
 * @param artist the performer to show, which tags or an ini file may set apart from the owner's name
 * @param date the date as typed: {@code 1977}, {@code 1977-05-08}, {@code 197x}
 * @param title the title or venue
 * @param seconds the length, where it is known
 * @param options marks such as {@code AUD} or {@code SRC=SBD}
 * @param notes the owner's notes
 * @param formats the formats of its files, each once; empty for a tape or a disc
 * @param bytes the size of its audio files
 * @param trackCount the number of tracks, also where {@code tracks} is left empty
 * @param added when it first entered the catalog
 * @param tracks the tracks in order; empty unless the user or the exporter asked for them
 */
public record Album(
        Artist owner,
        String key,
        String artist,
        @Nullable String date,
        String title,
        @Nullable Double seconds,
        Options options,
        List<String> notes,
        List<String> formats,
        long bytes,
        int trackCount,
        Instant added,
        List<Track> tracks) {
    /** Copies the lists. */
    public Album {
        notes = List.copyOf(notes);
        formats = List.copyOf(formats);
        tracks = List.copyOf(tracks);
    }
}
