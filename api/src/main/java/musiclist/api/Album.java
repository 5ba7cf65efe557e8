package musiclist.api;

import java.time.Instant;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An album or a show: one folder, with or without audio.
 *
 * @param owner the artist under whom it is filed
 * @param key the folder's path below the artist's folder, with {@code /}, or its name where the artist has no folder;
 *     {@code .} for files directly in the artist's folder.
 *     A list made with {@code --trade} has only the last folder's name. Two albums may have one key.
 * @param artist the performer to show, which is the owner unless tags or an ini file name another
 * @param date the date as typed: {@code 1977}, {@code 1977-05-08}, {@code 197x}
 * @param title the title or venue
 * @param seconds the length, where it is known
 * @param options labels such as {@code AUD} or {@code SRC=SBD}
 * @param notes the owner's notes
 * @param formats the formats of its files, each once; empty for a tape or a disc
 * @param bytes the size of its audio files
 * @param trackCount the number of tracks, also where {@code tracks} is left empty
 * @param added when it first entered the catalog
 * @param tracks the tracks in order; empty unless the user or the exporter asked for them
 * @param facts what is known of venue, city and the like, in the order of {@link Fact}; since 1.1.0
 * @param isoDate the date as ml reads it for ranges and orders: {@code 1977-05-08}, {@code 1977-05} or {@code 1977},
 *     with an {@code x} for each unknown digit; null where the date names no year or decade; since 1.1.0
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
        List<Track> tracks,
        Map<Fact, String> facts,
        @Nullable String isoDate) {
    /** Copies the lists and the map. */
    public Album {
        notes = List.copyOf(notes);
        formats = List.copyOf(formats);
        tracks = List.copyOf(tracks);
        facts = facts.isEmpty() ? Map.of() : Collections.unmodifiableMap(new EnumMap<>(facts));
    }

    /** Makes an album with no facts and no {@code isoDate}. */
    public Album(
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
        this(
                owner,
                key,
                artist,
                date,
                title,
                seconds,
                options,
                notes,
                formats,
                bytes,
                trackCount,
                added,
                tracks,
                Map.of(),
                null);
    }
}
