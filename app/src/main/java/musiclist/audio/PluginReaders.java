package musiclist.audio;

import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import musiclist.api.AudioContent;
import musiclist.api.DamagedAudioException;
import musiclist.api.HostParsers;
import musiclist.api.Tag;
import musiclist.api.TagBlock;
import musiclist.api.TagReader;
import musiclist.audio.source.FileSource;
import musiclist.audio.source.Findings;

/** Offers a file to the plugins, and turns whatever they throw into that file's problem. */
final class PluginReaders {
    private final Supplier<List<TagReader>> plugins;

    PluginReaders(Supplier<List<TagReader>> plugins) {
        this.plugins = plugins;
    }

    /** Returns whether a plugin claimed the file. One that throws before claiming it does not hide the others. */
    boolean read(FileSource source, HostParsers parsers, Findings found) throws IOException {
        String failure = null;
        for (TagReader reader : plugins.get()) {
            boolean claimed = false;
            try {
                claimed = reader.recognizes(source, parsers);
                if (claimed) {
                    parsers.audioEnd();
                    keep(reader.read(source, parsers), found);
                }
            } catch (DamagedAudioException e) {
                if (claimed) {
                    found.problem(e);
                }
            } catch (Throwable e) {
                source.rethrowDiskFailure();
                failure = "the plugin reader " + nameOf(reader) + " failed: " + e;
                if (claimed) {
                    found.problem(failure);
                }
            }
            if (claimed) {
                return true;
            }
        }
        if (failure != null) {
            found.suspect(failure);
        }
        return false;
    }

    private static void keep(AudioContent content, Findings found) {

        found.stream(content.stream());
        for (TagBlock block : content.blocks()) {
            for (Tag tag : block.tags()) {

                found.admits(tag.name(), tag.value().length());
            }
            // A parser that is lent gives an empty block where the file has none.
            if (!block.tags().isEmpty() || block.cover()) {
                found.add(block);
            }
        }
        if (content.cover()) {
            found.cover();
        }
    }

    private static String nameOf(TagReader reader) {
        try {
            return reader.name();
        } catch (Throwable e) {
            return reader.getClass().getName();
        }
    }
}
