package musiclist.album.sidefiles.info;

import java.util.List;
import java.util.Map;
import musiclist.album.naming.SourceKind;
import musiclist.api.Fact;
import org.jspecify.annotations.Nullable;

/**
 * What an info text says about its show. Whatever is in doubt is left out.
 *
 * @param artists the artist, which is empty if unknown, and then the other names that could be the artist
 * @param date yyyy-mm-dd; yyyy-mm or yyyy where the text gives no single day; empty if unknown
 * @param facts only those that are known
 */
public record InfoText(
        List<String> artists,
        String date,
        Map<Fact, String> facts,
        @Nullable SourceKind source) {
    public static final InfoText NONE = new InfoText("", "", Map.of(), null);

    public InfoText(String artist, String date, Map<Fact, String> facts, @Nullable SourceKind source) {
        this(List.of(artist), date, facts, source);
    }

    public String artist() {
        return artists.get(0);
    }

    /**
     * Returns {@link #NONE} for checksum lists, rip logs, reports of tools, adverts, licences and lyrics. The known date,
     * which may be partial or empty, settles how 5/8/77 is read.
     */
    public static InfoText parse(String text, String knownIsoDate) {
        return InfoReader.read(text, knownIsoDate);
    }
}
