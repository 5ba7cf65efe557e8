package musiclist.album.resolve;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import musiclist.album.ini.TrackEntry;
import musiclist.base.text.Texts;

/** Applies the {@code album.tracks[]} entries to the tracks of the files. */
final class IniTracks {
    private IniTracks() {}

    static void apply(List<String> lines, List<TrackDraft> drafts) {
        List<TrackEntry> entries = lines.stream().map(TrackEntry::parse).toList();
        int files = drafts.size();
        Map<Integer, TrackDraft> targets = countsThroughDiscs(entries, drafts) ? Map.of() : byNumber(entries, drafts);
        Set<TrackDraft> taken = new HashSet<>(targets.values());
        for (int at = 0; at < entries.size(); at++) {
            TrackEntry entry = entries.get(at);
            TrackDraft draft = targets.get(at);
            if (draft == null && at < files && fitsPosition(entry, at, drafts.get(at)) && taken.add(drafts.get(at))) {
                draft = drafts.get(at);
            }
            if (draft != null) {
                override(draft, entry);
            } else if (!lines.get(at).isBlank()) {
                drafts.add(withoutFile(entry, drafts));
            }
        }
        if (files > 0 && drafts.stream().allMatch(draft -> draft.number != null)) {
            drafts.sort(TrackDraft::compare);
        }
    }

    private static void override(TrackDraft draft, TrackEntry entry) {
        draft.title = draft.title.then(Texts.line(entry.title()), Layer.INI);
        draft.number = draft.number != null ? draft.number : LayeredValue.over(null, entry.number(), Layer.INI);
        draft.seconds = LayeredValue.over(draft.seconds, entry.seconds(), Layer.INI);
    }

    /** Entries numbered 1 to 5 for discs of two and three tracks: the third entry is not track 3 of the second disc. */
    private static boolean countsThroughDiscs(List<TrackEntry> entries, List<TrackDraft> drafts) {
        List<Integer> numbers = drafts.stream()
                .map(draft -> LayeredValue.get(draft.number))
                .filter(Objects::nonNull)
                .toList();
        return Set.copyOf(numbers).size() < numbers.size()
                && IntStream.range(0, entries.size())
                        .allMatch(at -> Objects.equals(entries.get(at).number(), at + 1));
    }

    /** Where each disc counts from 1, the second entry with a number goes to the second track with it. */
    private static Map<Integer, TrackDraft> byNumber(List<TrackEntry> entries, List<TrackDraft> drafts) {
        Map<Integer, Deque<TrackDraft>> numbered = new HashMap<>();
        for (TrackDraft draft : drafts) {
            if (draft.number != null) {
                numbered.computeIfAbsent(draft.number.value(), number -> new ArrayDeque<>())
                        .add(draft);
            }
        }
        Map<Integer, TrackDraft> targets = new HashMap<>();
        for (int at = 0; at < entries.size(); at++) {
            Deque<TrackDraft> candidates = numbered.get(entries.get(at).number());
            if (candidates != null && !candidates.isEmpty()) {
                targets.put(at, candidates.remove());
            }
        }
        return targets;
    }

    /** A lone "9. Encore" does not rename track 1, but entries that count on through a second disc do find theirs. */
    private static boolean fitsPosition(TrackEntry entry, int position, TrackDraft draft) {
        Integer number = entry.number();
        return number == null || draft.number == null || number == position + 1;
    }

    private static TrackDraft withoutFile(TrackEntry entry, List<TrackDraft> before) {
        TrackDraft last = before.isEmpty() ? null : before.get(before.size() - 1);
        int next = last != null && last.number != null ? last.number.value() + 1 : before.size() + 1;
        int number = requireNonNullElse(entry.number(), next);
        TrackDraft draft = new TrackDraft(
                null,
                FileTags.NONE,
                LayeredValue.of(requireNonNullElse(Texts.line(entry.title()), "Track " + number), Layer.INI));
        draft.disc = last == null ? null : last.disc;
        draft.number = LayeredValue.of(number, Layer.INI);
        draft.seconds = LayeredValue.over(null, entry.seconds(), Layer.INI);
        return draft;
    }
}
