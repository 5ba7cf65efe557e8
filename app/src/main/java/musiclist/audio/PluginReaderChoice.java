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
import musiclist.audio.source.KnownProblem;

/** Offers a file to the plugins, and turns whatever they throw into that file's problem. */
final class PluginReaderChoice {
    private final Supplier<List<TagReader>> plugins;

    PluginReaderChoice(Supplier<List<TagReader>> plugins) {
        this.plugins = plugins;
    }

    /** Returns whether a plugin recognized the file. If one throws before that, the others are still asked. */
    boolean read(FileSource source, HostParsers parsers, Findings found) throws IOException {
        String failure = null;
        for (TagReader reader : plugins.get()) {
            boolean recognized = false;
            try {
                recognized = reader.recognizes(source, parsers);
                if (recognized) {
                    parsers.audioEnd();
                    keep(reader.read(source, parsers), found);
                }
            } catch (DamagedAudioException e) {
                if (recognized) {
                    found.problem(e);
                }
            } catch (Throwable e) {
                source.rethrowDiskFailure();
                failure = KnownProblem.pluginFailure(nameOf(reader), e);
                if (recognized) {
                    found.problem(failure);
                }
            }
            if (recognized) {
                return true;
            }
        }
        if (failure != null) {
            found.problemWithoutAudio(failure);
        }
        return false;
    }

    private static void keep(AudioContent content, Findings found) {

        found.stream(content.stream());
        for (TagBlock block : content.blocks()) {
            for (Tag tag : block.tags()) {

                found.admits(tag.name(), tag.value().length());
            }
            // One of the HostParsers gives an empty block where the file has none.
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
