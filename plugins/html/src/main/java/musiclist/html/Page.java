package musiclist.html;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import musiclist.api.MusicList;
import org.jspecify.annotations.Nullable;

/**
 * All that the templates can name.
 *
 * @param about the artists whose notes have no heading to stand under, because the list is not grouped
 * @param sections the albums, made as the template reaches them
 */
record Page(
        String title,
        String intro,
        List<Total> totals,
        @Nullable YearChart chart,
        List<Menu> menus,
        List<OptionTally.Entry> legend,
        List<Letter> letters,
        List<ArtistIndex.Entry> about,
        boolean grouped,
        boolean withTracks,
        int albumCount,
        Iterator<Sections.Section> sections,
        Inline style,
        Inline script) {
    /** From this many albums on, the browser is told to lay out only those near the screen. */
    private static final int LONG_LIST = 100;

    record Total(String number, String unit) {
        static Total of(long number, String noun) {
            return new Total(String.format(Locale.ROOT, "%,d", number), number == 1 ? noun : noun + "s");
        }
    }

    static Page of(MusicList list, PageSettings settings) {
        Survey survey = new Survey(list, settings);
        ArtistIndex index = new ArtistIndex(list, survey.albumsByArtist());
        return new Page(
                list.title().isBlank() ? "Music List" : list.title(),
                settings.intro(),
                totals(list),
                YearChart.of(survey.periods()),
                Menu.all(survey, list.groupedByArtist() ? List.of() : index.bySortName()),
                survey.options().legend(),
                Letter.all(index.bySortName()),
                list.groupedByArtist()
                        ? List.of()
                        : index.bySortName().stream()
                                .filter(ArtistIndex.Entry::annotated)
                                .toList(),
                list.groupedByArtist(),
                list.showTracks() && list.totals().tracks() > 0,
                list.totals().albums(),
                new Sections(list, index, settings).of(survey),
                Inline.style(),
                Inline.script());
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

    private static List<Total> totals(MusicList list) {
        MusicList.Totals sums = list.totals();
        List<Total> totals =
                new ArrayList<>(List.of(Total.of(list.artists().size(), "artist"), Total.of(sums.albums(), "album")));
        if (sums.tracks() > 0) {
            totals.add(Total.of(sums.tracks(), "track"));
        }
        long minutes = Math.round(sums.seconds() / 60);
        if (minutes > 0) {
            totals.add(minutes < 600 ? Total.of(minutes, "minute") : Total.of(Math.round(minutes / 60.0), "hour"));
        }
        return totals;
    }
}
