package musiclist.audio;

import java.util.List;
import musiclist.api.StreamInfo;
import musiclist.api.Tag;
import org.jspecify.annotations.Nullable;

/**
 * What a scan reads from one file. A damaged file still has whatever could be read.
 *
 * @param stream the properties of the audio
 * @param tags at most one non-empty value each for TITLE, ARTIST, ALBUM, ALBUMARTIST, DATE, TRACKNUMBER, DISCNUMBER,
 *     GENRE and CUESHEET, and after those the other text tags by their standard names, cut to a bounded length
 * @param cover whether the file holds a picture
 * @param problem what is wrong with the file, in plain words
 * @param unrecognized whether no reader recognized the content, so that a new plugin might
 */
public record ReadResult(
        @Nullable StreamInfo stream,
        List<Tag> tags,
        boolean cover,
        @Nullable String problem,
        boolean unrecognized) {}
