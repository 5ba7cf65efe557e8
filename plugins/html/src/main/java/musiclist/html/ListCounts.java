package musiclist.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import musiclist.api.Album;
import musiclist.api.Artist;
import musiclist.api.MusicList;

/** The counts that the top of the page needs, taken in a pass of their own so that no album has to be kept. */
final class ListCounts {
    private final Map<Artist, Integer> albumsByArtist = new HashMap<>();
    private final SortedMap<DatePeriod, Integer> periods = new TreeMap<>(Comparator.comparing(DatePeriod::key));
    private final SortedMap<String, Integer> formats = new TreeMap<>();
    private final List<DatePeriod> periodRuns = new ArrayList<>();
    private final OptionTally options;
    private final SourceTally sources;

    ListCounts(MusicList list, PageSettings settings) {
        options = new OptionTally(settings);
        sources = new SourceTally(settings);
        for (Album album : list.albums()) {
            albumsByArtist.merge(album.owner(), 1, Integer::sum);
            album.formats().forEach(format -> formats.merge(format, 1, Integer::sum));
            options.add(album);
            sources.add(album);
            DatePeriod period = DatePeriod.of(album);
            periods.merge(period, 1, Integer::sum);
            if (periodRuns.isEmpty() || !periodRuns.get(periodRuns.size() - 1).equals(period)) {
                periodRuns.add(period);
            }
        }
    }

    Map<Artist, Integer> albumsByArtist() {
        return albumsByArtist;
    }

    SortedMap<DatePeriod, Integer> periods() {
        return periods;
    }

    SortedMap<String, Integer> formats() {
        return formats;
    }

    OptionTally options() {
        return options;
    }

    SourceTally sources() {
        return sources;
    }

    /** Returns the periods as they follow one another, or none if the list is not in order of date. */
    List<DatePeriod> chronology() {
        List<Integer> years = periodRuns.stream()
                .filter(DatePeriod::isYear)
                .map(DatePeriod::year)
                .toList();
        boolean ordered = years.equals(years.stream().sorted().toList())
                || years.equals(years.stream().sorted(Comparator.reverseOrder()).toList());
        return ordered && !years.isEmpty() && periodRuns.size() == periods.size() ? periodRuns : List.of();
    }
}
