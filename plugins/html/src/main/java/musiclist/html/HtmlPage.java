package musiclist.html;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import musiclist.api.MusicList;
import org.jspecify.annotations.Nullable;

/**
 * The values that the templates read.
 *
 * @param about the artists whose notes have no heading of their own, because the list is not grouped
 * @param sections the albums, made as the template reaches them
 */
record HtmlPage(
        String title,
        String intro,
        List<Quantity> totals,
        @Nullable YearChart chart,
        List<FilterMenu> menus,
        List<OptionTally.LegendEntry> legend,
        List<IndexLetter> letters,
        List<PageArtists.ArtistEntry> about,
        boolean grouped,
        boolean withTracks,
        int albumCount,
        Iterator<PageSections.Section> sections,
        InlineCode style,
        InlineCode script,
        InlineCode restScript) {
    /** From this many albums on, the browser is told to lay out only those near the screen. */
    private static final int LONG_LIST = 100;

    record Quantity(String number, String unit) {
        static Quantity of(long number, String noun) {
            return new Quantity(String.format(Locale.ROOT, "%,d", number), number == 1 ? noun : noun + "s");
        }
    }

    static HtmlPage of(MusicList list, PageSettings settings) {
        ListCounts counts = new ListCounts(list, settings);
        PageArtists index = new PageArtists(list, counts.albumsByArtist());
        return new HtmlPage(
                list.title().isBlank() ? "Music List" : list.title(),
                settings.intro(),
                totals(list),
                YearChart.of(counts.periods()),
                FilterMenu.all(counts, list.groupedByArtist() ? List.of() : index.bySortName()),
                counts.options().legend(),
                IndexLetter.all(index.bySortName()),
                list.groupedByArtist()
                        ? List.of()
                        : index.bySortName().stream()
                                .filter(PageArtists.ArtistEntry::annotated)
                                .toList(),
                list.groupedByArtist(),
                list.showTracks() && list.totals().tracks() > 0,
                list.totals().albums(),
                new PageSections(list, index, settings).of(counts),
                InlineCode.style(),
                InlineCode.script(),
                InlineCode.restScript());
    }

    boolean longList() {
        return albumCount >= LONG_LIST;
    }

    boolean hasLegend() {
        return !legend.isEmpty();
    }

    boolean hasAlbums() {
        return albumCount > 0;
    }

    boolean hasAbout() {
        return !about.isEmpty();
    }

    private static List<Quantity> totals(MusicList list) {
        MusicList.Totals sums = list.totals();
        List<Quantity> totals = new ArrayList<>(
                List.of(Quantity.of(list.artists().size(), "artist"), Quantity.of(sums.albums(), "album")));
        if (sums.tracks() > 0) {
            totals.add(Quantity.of(sums.tracks(), "track"));
        }
        long minutes = Math.round(sums.seconds() / 60);
        if (minutes > 0) {
            totals.add(
                    minutes < 600 ? Quantity.of(minutes, "minute") : Quantity.of(Math.round(minutes / 60.0), "hour"));
        }
        return totals;
    }
}
