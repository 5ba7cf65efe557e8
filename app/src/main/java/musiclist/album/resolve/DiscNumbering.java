package musiclist.album.resolve;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Keeps discs that each count their tracks from 1 from being shuffled into each other. */
final class DiscNumbering {
    private DiscNumbering() {}

    /** Images that each count from the same number and name no disc are discs, in the order of their names. */
    static void numberImages(List<List<TrackDraft>> images) {
        if (images.size() < 2) {
            return;
        }
        TrackDraft first = images.get(0).get(0);
        if (images.stream()
                .allMatch(image -> image.get(0).disc == null && TrackDraft.compare(image.get(0), first) == 0)) {
            for (int at = 0; at < images.size(); at++) {
                for (TrackDraft draft : images.get(at)) {
                    draft.disc = LayeredValue.of(at + 1, Layer.NAME);
                }
            }
        }
    }

    /** Discs ripped one by one are each tagged as the first. Where that puts two tracks in one place, the names decide. */
    static void keepApart(List<TrackDraft> drafts) {
        for (TrackDraft draft : drafts) {
            if (draft.namedDisc != null && !draft.namedDisc.equals(LayeredValue.get(draft.disc))) {
                if (collide(drafts)) {
                    drafts.forEach(DiscNumbering::restoreNamed);
                }
                return;
            }
        }
    }

    private static boolean collide(List<TrackDraft> drafts) {
        Map<TrackDraft, Integer> places = new TreeMap<>(TrackDraft::compare);
        return drafts.stream()
                .filter(draft -> draft.namedDisc != null && draft.number != null)
                .anyMatch(draft ->
                        !places.computeIfAbsent(draft, first -> first.namedDisc).equals(draft.namedDisc));
    }

    private static void restoreNamed(TrackDraft draft) {
        draft.disc = LayeredValue.over(draft.disc, draft.namedDisc, Layer.NAME);
    }
}
