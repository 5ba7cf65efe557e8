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

    /** Returns {@link #NONE} for a text that is no {@link #isInfoText info text}. */
    public static InfoText parse(String text) {
        return parse(text, "");
    }

    /** As {@link #parse(String)}. The known date, which may be partial or empty, settles how 5/8/77 is read. */
    public static InfoText parse(String text, String knownIsoDate) {
        InfoText info = InfoReader.read(text, knownIsoDate);
        return info == null ? NONE : info;
    }

    /** Returns false for checksum lists, rip logs, reports of tools, adverts, licences and lyrics. */
    public static boolean isInfoText(String text) {
        return InfoReader.read(text, "") != null;
    }
}
