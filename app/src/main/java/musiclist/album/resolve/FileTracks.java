package musiclist.album.resolve;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import musiclist.album.naming.TagNumbers;
import musiclist.album.naming.TrackName;
import musiclist.album.sidefiles.cue.CueSheet;
import musiclist.album.sidefiles.cue.CueTrack;
import musiclist.base.report.Problem;
import org.jspecify.annotations.Nullable;

/** Makes the tracks of an album's audio files from names, info text, cue sheets and tags. */
final class FileTracks {
    private FileTracks() {}

    /** Returns them in order. */
    static List<TrackDraft> of(Layers layers, List<Problem> problems) {
        List<FileTags> tags = FileTags.of(layers);
        CueChoice cues = new CueChoice(layers, tags, problems);
        List<TrackDraft> drafts = new ArrayList<>(tags.size());
        List<List<TrackDraft>> images = new ArrayList<>();
        Map<String, TrackName> names =
                TrackOrder.named(layers.audio().stream().map(AudioFile::key).toList());
        for (int at = 0; at < tags.size(); at++) {
            AudioFile file = layers.audio().get(at);
            CueChoice.Part part = cues.of(file);
            TrackName name = requireNonNull(names.get(file.key()));
            if (cues.isSpare(file)) {
                continue;
            }
            if (part != null && part.splits()) {
                images.add(split(file, name.disc(), tags.get(at), part));
                drafts.addAll(images.get(images.size() - 1));
            } else {
                drafts.add(whole(file, name, tags.get(at), layers.setlist().get(file.key()), part));
            }
        }
        DiscNumbering.numberImages(images);
        DiscNumbering.keepApart(drafts);
        drafts.sort(TrackDraft::compare);
        return drafts;
    }

    private static TrackDraft whole(
            AudioFile file, TrackName name, FileTags tags, @Nullable String listed, CueChoice.@Nullable Part part) {

        TrackDraft draft = new TrackDraft(
                file, tags, LayeredValue.of(name.title(), Layer.NAME).then(listed, Layer.INFO));
        layNamedDisc(draft, name.disc());
        draft.number = LayeredValue.over(null, name.number(), Layer.NAME);
        draft.seconds = LayeredValue.over(null, file.seconds(), Layer.AUDIO);
        draft.bytes = file.stamp().size();
        if (part != null) {
            layCue(draft, part.sheet(), part.tracks().get(0));
        }
        layDiscTag(draft);
        draft.title = draft.title.then(tags.get("TITLE"), Layer.TAG);
        String number = tags.get("TRACKNUMBER");
        if (number != null && !repeatsHundreds(number, name)) {
            draft.number = LayeredValue.over(draft.number, TagNumbers.parse(number), Layer.TAG);
            draft.disc = LayeredValue.over(draft.disc, TagNumbers.side(number), Layer.TAG);
        }
        return draft;
    }

    /** A tag of 101 in "101 Song" says the same as the name: disc 1, track 1. */
    private static boolean repeatsHundreds(String tag, TrackName name) {
        return name.disc() != null
                && name.number() != null
                && tag.length() == 3
                && tag.equals(Integer.toString(name.disc() * 100 + name.number()));
    }

    /** The first track takes in whatever lies before it, so that the tracks add up to the file. */
    private static List<TrackDraft> split(
            AudioFile file, @Nullable Integer namedDisc, FileTags tags, CueChoice.Part part) {
        List<CueTrack> tracks = part.tracks();
        Double length = file.seconds();

        List<TrackDraft> drafts = new ArrayList<>(tracks.size());
        double start = 0;
        long bytesLeft = file.stamp().size();
        for (int at = 0; at < tracks.size(); at++) {
            boolean last = at == tracks.size() - 1;
            TrackDraft draft = new TrackDraft(
                    file, tags, LayeredValue.of("Track " + tracks.get(at).number(), Layer.NAME));
            layNamedDisc(draft, namedDisc);
            layCue(draft, part.sheet(), tracks.get(at));
            layDiscTag(draft);
            draft.start = start;
            double limit = length == null ? Double.POSITIVE_INFINITY : length;
            double end = last
                    ? limit
                    : Math.min(limit, Math.max(start, tracks.get(at + 1).start()));
            draft.seconds = Double.isFinite(end) ? LayeredValue.of(end - start, Layer.CUE) : null;
            draft.bytes = last ? bytesLeft : (long) (file.stamp().size() * ((end - start) / limit));
            bytesLeft -= draft.bytes;
            start = end;
            drafts.add(draft);
        }
        return drafts;
    }

    private static void layNamedDisc(TrackDraft draft, @Nullable Integer disc) {
        draft.namedDisc = disc;
        draft.disc = LayeredValue.over(null, disc, Layer.NAME);
    }

    private static void layCue(TrackDraft draft, CueSheet sheet, CueTrack track) {
        draft.sheet = sheet;
        draft.performer = track.performer();
        draft.title = draft.title.then(track.title(), Layer.CUE);
        draft.number = LayeredValue.over(draft.number, track.number(), Layer.CUE);
        draft.disc = LayeredValue.over(draft.disc, sheet.disc(), Layer.CUE);
    }

    private static void layDiscTag(TrackDraft draft) {
        String disc = draft.tags.get("DISCNUMBER");
        if (disc != null) {
            draft.disc = LayeredValue.over(draft.disc, TagNumbers.parse(disc), Layer.TAG);
        }
    }
}
