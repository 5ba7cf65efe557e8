package musiclist.album.resolve;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import musiclist.album.naming.AlbumName;
import musiclist.album.naming.ArtistName;
import musiclist.album.naming.DiscName;
import musiclist.album.naming.NameKeys;
import musiclist.album.sidefiles.cue.CueSheet;
import musiclist.album.sidefiles.info.InfoText;
import musiclist.api.Track;
import musiclist.base.dates.Dates;
import musiclist.base.text.Texts;
import org.jspecify.annotations.Nullable;

/** An album's artist, date and title as its names, its info text, its cue sheets and its tags give them. */
final class AlbumHeading {
    final AlbumName name;
    final InfoText info;

    /** The tags of the first file that could be read, unless the files are loose tracks of several albums. */
    final FileTags tags;

    LayeredValue<String> artist;
    LayeredValue<String> title;

    @Nullable
    LayeredValue<String> date;

    AlbumHeading(Layers layers, List<TrackDraft> drafts, List<Track> tracks) {
        List<String> titles = AlbumTitles.of(tracks);
        boolean mixed = layers.isLoose() && titles.size() > 1;
        TrackDraft first = mixed ? null : firstReadable(drafts);
        tags = first == null ? FileTags.NONE : first.tags;
        CueSheet sheet = first == null ? null : first.sheet;
        String performer = sheet == null ? null : sheet.performer();
        String tagged = taggedArtist(layers, drafts, titles);
        AlbumNaming naming = AlbumNaming.of(layers, tagged != null ? tagged : performer);
        name = naming.album();
        title = LayeredValue.of(name.title(), Layer.NAME);
        date = LayeredValue.over(null, name.date(), Layer.NAME);
        info = layers.isLoose() ? InfoText.NONE : ShowInfo.of(layers, naming);
        layDate(Texts.line(info.date()), Layer.INFO);
        if (sheet != null) {
            layDate(sheet.date(), Layer.CUE);
            title = title.then(sheet.title(), Layer.CUE);
        }
        layDate(tags.date(), Layer.TAG);
        title = title.then(tags.get("ALBUM"), Layer.TAG);
        if (title.layer() != Layer.NAME && !titles.isEmpty()) {
            // Discs tagged "Volume 1" and "Volume 2" take their title from the folder.
            title = titles.size() > 1 && DiscName.sharedStem(titles) != null
                    ? LayeredValue.of(name.title(), Layer.NAME)
                    : new LayeredValue<>(titles.get(0), title.layer(), title.overridden());
        }
        artist = namedArtist(layers, naming).then(performer, Layer.CUE).then(tagged, Layer.TAG);
    }

    private static @Nullable TrackDraft firstReadable(List<TrackDraft> drafts) {
        for (TrackDraft draft : drafts) {
            boolean unreadable = draft.file != null && draft.file.stream() == null && draft.tags.isEmpty();
            if (!unreadable || draft.sheet != null) {
                return draft;
            }
        }
        return null;
    }

    /** Loose tracks in an artist's folder are no compilation, unless they are tagged as one album. */
    private static @Nullable String taggedArtist(Layers layers, List<TrackDraft> drafts, List<String> titles) {
        String owner = layers.filing().artistName();
        List<FileTags> files = new ArrayList<>(drafts.size());
        drafts.forEach(draft -> files.add(draft.tags));
        String tagged = TaggedArtist.of(
                files,
                () -> owner != null ? owner : AlbumNaming.of(layers, null).artist());
        return layers.isLoose() && owner != null && titles.size() != 1 && ArtistName.VARIOUS.equals(tagged)
                ? null
                : tagged;
    }

    private LayeredValue<String> namedArtist(Layers layers, AlbumNaming naming) {
        Filing filing = layers.filing();
        if (filing.artistName() != null) {
            return LayeredValue.of(filing.artistName(), Layer.NAME);
        }
        LayeredValue<String> named = LayeredValue.over(
                LayeredValue.over(null, filing.prefixArtist(), Layer.PREFIX), naming.artist(), Layer.NAME);
        String written = Texts.line(info.artist());
        if (named == null || written == null || !NameKeys.same(written, named.value())) {
            named = LayeredValue.over(named, written, Layer.INFO);
        }
        return named != null
                ? named
                : LayeredValue.of(requireNonNullElse(FilingHints.prefixOf(layers), ArtistName.UNKNOWN), Layer.DEFAULT);
    }

    /** An info text only adds the day to a name's year or month. */
    private void layDate(@Nullable String newDate, Layer layer) {
        if (newDate == null) {
            return;
        }
        boolean stays = date != null
                && (layer == Layer.INFO
                        ? date.value().equals(newDate) || !Dates.repeatsWithLessDetail(date.value(), newDate)
                        : Dates.repeatsWithLessDetail(newDate, date.value()));
        date = stays ? date : new LayeredValue<>(newDate, layer, date);
    }
}
