package musiclist.audio;

import java.io.IOException;
import java.util.List;
import musiclist.api.DamagedAudioException;
import musiclist.api.TagBlock;
import musiclist.audio.flac.FlacReader;
import musiclist.audio.id3.Id3v2;
import musiclist.audio.mpeg.MpegReader;
import musiclist.audio.source.FileSource;
import musiclist.audio.source.Findings;

/** Picks the reader for one file by its content, and adds the tags that stand around the audio. */
final class Probe {
    private final FileSource source;
    private final Findings found;
    private final PluginReaders plugins;
    private final LentParsers parsers;
    private List<TagBlock> leading = List.of();

    Probe(FileSource source, Findings found, PluginReaders plugins) {
        this.source = source;
        this.found = found;
        this.plugins = plugins;
        this.parsers = new LentParsers(source, found);
    }

    /** Returns whether a reader claimed the content. */
    boolean read() throws IOException {
        leading = Id3v2.readLeading(source, found);
        boolean recognized = true;
        try {
            recognized = readBuiltIn() || plugins.read(source, parsers, found) || readUnusual();
        } catch (DamagedAudioException e) {
            found.problem(e);
        }
        addOuterTags();
        if (!recognized) {
            found.problem(
                    leading.isEmpty()
                            ? "the content is no audio of a known format"
                            : "no audio of a known format follows the tags");
        }
        return recognized;
    }

    private boolean readBuiltIn() throws IOException {
        if (source.matches(source.start(), "fLaC")) {
            FlacReader.read(source, found);
            return true;
        }
        return MpegReader.readAtStart(source, parsers, found);
    }

    private boolean readUnusual() throws IOException {
        return MpegReader.readAfterJunk(source, parsers, found);
    }

    private void addOuterTags() throws IOException {
        boolean ownTags = !found.blocks().isEmpty();
        for (TagBlock block : leading) {
            found.add(block);
        }
        // The file's end costs a seek, which a file that has said enough is spared.
        if (parsers.hasReadTrailer() || !(ownTags || CanonicalTags.hasEssentials(leading))) {
            for (TagBlock block : parsers.trailer().blocks()) {
                found.add(block);
            }
        }
    }
}
