package musiclist.album.resolve;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import musiclist.album.sidefiles.info.InfoText;
import musiclist.base.report.Problem;
import musiclist.base.text.NaturalOrder;
import org.jspecify.annotations.Nullable;

/**
 * All that was read from an album's folder. The catalog keeps it, so that a changed ini file needs no audio reread.
 *
 * @param audio the audio files, in the order of their keys
 * @param media the archives and videos of an album that has no audio files
 * @param setlist the titles that an info file gives, by the audio file's key
 * @param infos what each info file says about the show
 * @param iniUnread whether there is an album.ini that could not be read at all, or lies where it is not read
 * @param sideFiles the keys of all files that are not audio
 * @param problems the files other than audio that could not be read
 * @param readingVersion the {@link #READING_VERSION} under which the audio files were read
 */
public record Layers(
        Filing filing,
        RootSettings rules,
        List<AudioFile> audio,
        List<MediaFile> media,
        List<TextFile> sheets,
        Map<String, String> setlist,
        List<InfoText> infos,
        @Nullable TextFile ini,
        boolean iniUnread,
        List<String> sideFiles,
        List<Problem> problems,
        int readingVersion) {

    /** Raise this when more is read from an audio file, so that the next scan opens each once more. */
    public static final int READING_VERSION = 2;

    public Layers with(Filing other) {
        return new Layers(
                other,
                rules,
                audio,
                media,
                sheets,
                setlist,
                infos,
                ini,
                iniUnread,
                sideFiles,
                problems,
                readingVersion);
    }

    public Layers withSideFiles(List<String> keys) {
        return new Layers(
                filing, rules, audio, media, sheets, setlist, infos, ini, iniUnread, keys, problems, readingVersion);
    }

    /** Returns the keys of all files, those of the audio first. */
    public List<String> keys() {
        return Stream.concat(audio.stream().map(AudioFile::key), sideFiles.stream())
                .toList();
    }

    /** Returns the layers at another location, with the audio files under their new keys. The next scan corrects the rest. */
    public Layers moved(Location location, UnaryOperator<String> newKey) {
        List<AudioFile> renamed = audio.stream()
                .map(file -> new AudioFile(
                        newKey.apply(file.key()),
                        file.stamp(),
                        file.stream(),
                        file.tags(),
                        file.cover(),
                        file.problem()))
                .sorted(Comparator.comparing(AudioFile::key, NaturalOrder::compare))
                .toList();
        Filing other =
                new Filing(location, filing.artistName(), filing.rootName(), filing.prefixArtist(), filing.reason());
        return new Layers(
                other,
                rules,
                renamed,
                media,
                sheets,
                setlist,
                infos,
                ini,
                iniUnread,
                sideFiles,
                problems,
                readingVersion);
    }

    public boolean isLoose() {
        return filing.location().isLoose();
    }
}
