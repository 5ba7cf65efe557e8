package musiclist.html;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import musiclist.api.Album;
import musiclist.api.MusicList;
import org.jspecify.annotations.Nullable;

/** Splits a list's albums into sections and blocks, each made when the template reaches it. */
final class PageSections {
    /** A browser skips whole blocks that are off the screen, also within one artist's thousands of shows. */
    private static final int BLOCK_SIZE = 40;

    /** The blocks after this many albums are the rest, which a browser with JavaScript first reads as text. */
    private static final int FIRST_ALBUMS = 100;

    private final MusicList list;
    private final PageArtists index;
    private final PageSettings settings;
    private final Iterator<Album> albums;
    private final Set<String> anchored = new HashSet<>();
    private int written;
    private boolean inRest;

    /** Its heading is an artist, a period or nothing. */
    record Section(PageArtists.@Nullable ArtistEntry artist, String period, int size, Iterator<RowBlock> blocks) {}

    record RowBlock(List<AlbumRow> rows, boolean startsRest, boolean endsRest) {}

    PageSections(MusicList list, PageArtists index, PageSettings settings) {
        this.list = list;
        this.index = index;
        this.settings = settings;
        this.albums = list.albums().iterator();
    }

    Iterator<Section> of(ListCounts counts) {
        List<DatePeriod> chronology = counts.chronology();
        Stream<Section> sections;
        if (list.groupedByArtist()) {
            sections = index.inListOrder().stream().map(artist -> section(artist, "", artist.albums()));
        } else if (chronology.isEmpty()) {
            sections = Stream.of(section(null, "", list.totals().albums()));
        } else {
            sections = chronology.stream()
                    .map(period ->
                            section(null, period.heading(), counts.periods().getOrDefault(period, 0)));
        }
        return sections.iterator();
    }

    private Section section(PageArtists.@Nullable ArtistEntry artist, String period, int size) {
        Iterator<RowBlock> blocks = IntStream.iterate(size, left -> left > 0, left -> left - BLOCK_SIZE)
                .mapToObj(left -> block(Math.min(left, BLOCK_SIZE)))
                .iterator();
        return new Section(artist, period, size, blocks);
    }

    private RowBlock block(int size) {
        List<AlbumRow> rows = new ArrayList<>(size);
        while (rows.size() < size) {
            Album album = albums.next();
            PageArtists.ArtistEntry owner = index.of(album.owner());
            boolean anchor = !list.groupedByArtist() && anchored.add(owner.id());
            rows.add(AlbumRow.of(album, owner, anchor, list, settings));
        }
        boolean startsRest = !inRest && written >= FIRST_ALBUMS;
        inRest |= startsRest;
        written += size;
        return new RowBlock(rows, startsRest, inRest && written == list.totals().albums());
    }
}
