package musiclist.album.resolve;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Keeps discs that each count their tracks from 1 from being shuffled into each other. */
final class Discs {
    private Discs() {}

    /** Images that each count from the same number and name no disc are discs, in the order of their names. */
    static void numberImages(List<List<Draft>> images) {
        if (images.size() < 2) {
            return;
        }
        Draft first = images.get(0).get(0);
        if (images.stream().allMatch(image -> image.get(0).disc == null && Draft.compare(image.get(0), first) == 0)) {
            for (int at = 0; at < images.size(); at++) {
                for (Draft draft : images.get(at)) {
                    draft.disc = Value.of(at + 1, Layer.NAME);
                }
            }
        }
    }

    /** Discs ripped one by one are each tagged as the first. Where that puts two tracks in one place, the names decide. */
    static void keepApart(List<Draft> drafts) {
        for (Draft draft : drafts) {
            if (draft.namedDisc != null && !draft.namedDisc.equals(Value.get(draft.disc))) {
                if (collide(drafts)) {
                    drafts.forEach(Discs::restoreNamed);
                }
                return;
            }
        }
    }

    private static boolean collide(List<Draft> drafts) {
        Map<Draft, Integer> places = new TreeMap<>(Draft::compare);
        return drafts.stream()
                .filter(draft -> draft.namedDisc != null && draft.number != null)
                .anyMatch(draft ->
                        !places.computeIfAbsent(draft, first -> first.namedDisc).equals(draft.namedDisc));
    }

    private static void restoreNamed(Draft draft) {
        draft.disc = Value.over(draft.disc, draft.namedDisc, Layer.NAME);
    }
}
