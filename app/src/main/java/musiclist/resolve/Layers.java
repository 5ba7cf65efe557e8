package musiclist.resolve;

import java.util.List;
import java.util.Map;
import musiclist.report.Problem;
import org.jspecify.annotations.Nullable;

/**
 * All that was read from an album's folder. The catalog keeps it, so that a changed ini file needs no audio reread.
 *
 * @param key the folder's raw path below the artist
 * @param artistName the name of the artist in whose folder it lies
 * @param audio the audio files, in the order of their keys
 * @param setlist the titles that an info file gives, by the audio file's key
 * @param iniUnread whether there is an album.ini that could not be read at all, or lies where it is not read
 * @param sideFiles the keys of all files that are not audio
 * @param problems the files other than audio that could not be read
 */
public record Layers(
        String key,
        String artistName,
        Rules rules,
        List<AudioFile> audio,
        List<TextFile> sheets,
        Map<String, String> setlist,
        @Nullable TextFile ini,
        boolean iniUnread,
        List<String> sideFiles,
        List<Problem> problems) {
    /** The key of the album that the files directly in an artist's folder form. */
    public static final String LOOSE = ".";
}
