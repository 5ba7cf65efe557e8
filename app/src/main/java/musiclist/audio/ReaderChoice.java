package musiclist.audio;

import java.io.IOException;
import java.util.List;
import musiclist.api.AudioContent;
import musiclist.api.DamagedAudioException;
import musiclist.api.TagBlock;
import musiclist.audio.flac.FlacReader;
import musiclist.audio.id3.Id3v2;
import musiclist.audio.jaudiotagger.Jaudiotagger;
import musiclist.audio.mpeg.MpegReader;
import musiclist.audio.source.FileSource;
import musiclist.audio.source.Findings;
import musiclist.audio.source.KnownProblem;
import musiclist.base.text.FileNames;

/** Picks the reader for one file by its content, and adds the tags that stand around the audio. */
final class ReaderChoice {
    /** jaudiotagger loads all that is not audio into memory. */
    private static final int MAX_FOR_JAUDIOTAGGER = 8 << 20;

    private final FileSource source;
    private final Findings found;
    private final PluginReaderChoice plugins;
    private final BoundParsers parsers;
    private final List<TagBlock> leading;

    ReaderChoice(FileSource source, Findings found, PluginReaderChoice plugins) throws IOException {
        this.source = source;
        this.found = found;
        this.plugins = plugins;
        this.parsers = new BoundParsers(source, found);
        this.leading = Id3v2.readLeading(source, found);
    }

    /** Returns whether a reader recognized the content. */
    boolean read() throws IOException {

        boolean recognized = true;
        try {
            recognized = readAtStart() || readBehindJunk();
        } catch (DamagedAudioException e) {
            found.problem(e);
        }
        addOuterTags();
        if (!recognized) {
            found.problem(
                    leading.isEmpty()
                            ? KnownProblem.UNKNOWN_FORMAT.message()
                            : "no audio of a known format follows the tags");
        }
        return recognized;
    }

    private boolean readAtStart() throws IOException {
        return readBuiltIn() || plugins.read(source, parsers, found);
    }

    private boolean readBuiltIn() throws IOException {
        if (source.matches(source.start(), "fLaC")) {
            FlacReader.read(source, found);
            return true;
        }
        if (MpegReader.readAtStart(source, parsers, found)) {
            return true;
        }
        Container container = Container.of(source, parsers);
        if (container != null) {
            readContainer(container);
        }
        return container != null;
    }

    /** jaudiotagger does not check sizes, so it is asked for tags only if our reader fails on a regular file. */
    private void readContainer(Container container) throws IOException {
        try {
            container.read(source, parsers, found);
        } catch (DamagedAudioException e) {
            boolean safe = found.inspection() == null
                    && found.isRegular()
                    && source.start() == 0
                    && source.length() <= MAX_FOR_JAUDIOTAGGER;
            AudioContent content =
                    safe && found.stream() == null ? Jaudiotagger.read(source.path(), container.name()) : null;
            if (content != null) {
                content.blocks().forEach(found::add);
            }
            throw e;
        }
    }

    private boolean readBehindJunk() throws IOException {
        LeadingBytes junk = new LeadingBytes(source);
        long ogg = junk.ogg();
        if (ogg >= 0) {
            source.startAt(ogg);
        }
        boolean recognized = ogg >= 0 ? readAtStart() : searchAudio();
        if (recognized) {
            leading.addAll(junk.tags(parsers.audioEnd(), found));
        }
        return recognized;
    }

    private boolean searchAudio() throws IOException {
        if (MpegReader.readAfterJunk(source, parsers, found)) {
            return true;
        }
        long flac = FlacReader.search(source);
        if (flac >= 0) {
            source.startAt(flac);
            FlacReader.read(source, found);
            return true;
        }
        AudioContent content = mayHideMp3() ? Jaudiotagger.read(source.path(), "MP3") : null;
        if (content != null) {
            found.stream(content.stream());
        }
        return content != null;
    }

    /** jaudiotagger searches further for frames and finds more false ones, so it gets only files named .mp3. */
    private boolean mayHideMp3() {
        return found.isRegular()
                && source.start() <= MAX_FOR_JAUDIOTAGGER
                && source.length() - source.start() > MpegReader.MAX_JUNK
                && FileNames.extension(source.path().toString()).equals("mp3");
    }

    private void addOuterTags() throws IOException {
        boolean ownTags = !found.blocks().isEmpty();
        for (TagBlock block : leading) {
            found.add(block);
        }
        // Reading the file's end costs a seek, so it is skipped if enough tags were found.
        if (found.inspection() != null
                || parsers.hasReadTrailer()
                || !(ownTags || CanonicalTags.hasEssentials(leading))) {
            for (TagBlock block : parsers.trailer().blocks()) {
                // A plugin may have named the APE tag as its own.
                if (!block.kind().startsWith("APE") || !found.blocks().contains(block)) {
                    found.add(block);
                }
            }
        }
    }
}
