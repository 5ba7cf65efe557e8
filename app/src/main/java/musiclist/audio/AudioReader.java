package musiclist.audio;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import musiclist.api.DamagedAudioException;
import musiclist.api.TagReader;
import musiclist.audio.source.FileSource;
import musiclist.audio.source.Findings;
import musiclist.audio.source.InspectionData;

/** Reads audio files of any format, from any number of threads. */
public final class AudioReader {
    /** The extensions that mark a file name anywhere in a line of text, as a regular expression. */
    public static final String COMMON_EXTENSIONS = "flac|shn|wav|mp3|ape|wv|aif|aiff|ogg|m4a";

    /** These mark a file name only at the end of a line, since "01.Opus One" is a song. */
    public static final String LESS_COMMON_EXTENSIONS = "opus|wma|aac|dsf|mpc|tta";

    /** A checksum file that names one of these may mean a file that has since been converted to another. */
    private static final String LOSSLESS_EXTENSIONS = "flac|fla|shn|wav|wave|aif|aiff|aifc|ape|wv|tta|tak|m4a|w64|caf";

    private static final String OTHER_EXTENSIONS = "mp2|mp1|mpa|mpga|m4b|m4p|m4r|mp4|alac|adts|asf|bwf|rf64|afc|dff"
            + "|oga|oggflac|spx|mac|mp+|mpp|au|snd|ofr|ofs|mka|ac3|eac3|dts|amr|ra|adif|aacp|m1a|m2a|weba|3ga"
            + "|ec3|dtshd|mlp|thd|la|vqf|oma|aa3|sd2|voc|latm|loas";

    private static final Set<String> EXTENSIONS =
            setOf(String.join("|", COMMON_EXTENSIONS, LESS_COMMON_EXTENSIONS, LOSSLESS_EXTENSIONS, OTHER_EXTENSIONS));

    private static final Set<String> COMMON = setOf(COMMON_EXTENSIONS);
    private static final Set<String> LOSSLESS = setOf(LOSSLESS_EXTENSIONS);
    private static final Set<String> ALWAYS_READ = setOf("flac|fla|wav|aif|aiff|mp3");

    private final PluginReaderChoice plugins;

    /** The supplier is asked only about content that the built-in readers do not know. */
    public AudioReader(Supplier<List<TagReader>> plugins) {
        this.plugins = new PluginReaderChoice(plugins);
    }

    /** Returns whether an extension is a usual one for audio, whether or not a reader for it is installed. */
    public static boolean isAudioExtension(String lowerCaseExtension) {
        return EXTENSIONS.contains(lowerCaseExtension);
    }

    public static boolean isCommonExtension(String lowerCaseExtension) {
        return COMMON.contains(lowerCaseExtension);
    }

    public static boolean isLosslessExtension(String lowerCaseExtension) {
        return LOSSLESS.contains(lowerCaseExtension);
    }

    /** Returns whether ml needs no plugin for the format of an extension, so that unknown content under it is damage. */
    public static boolean isAlwaysRead(String lowerCaseExtension) {
        return ALWAYS_READ.contains(lowerCaseExtension);
    }

    /**
     * Reads a regular file whose size the caller knows.
     *
     * @throws IOException only if the disk fails; bad content gives a result with a problem
     */
    public ReadResult read(Path file, long size) throws IOException {
        Findings found = new Findings();
        boolean recognized = probe(file, size, found);
        return new ReadResult(
                found.stream(), CanonicalTags.of(found.blocks()), found.hasCover(), found.problem(), !recognized);
    }

    /** Reads all that a regular file holds beside its audio, with ml's own parsers alone. */
    public FileDetails examine(Path file) throws IOException {
        InspectionData inspection = new InspectionData();
        Findings found = new Findings(inspection);
        probe(file, Files.size(file), found);
        return new FileDetails(
                found.stream(),
                found.blocks(),
                inspection.binarySizes(),
                inspection.vendor(),
                inspection.flacBlocks(),
                found.problem());
    }

    /** Returns whether a reader recognized the content. */
    private boolean probe(Path file, long size, Findings found) throws IOException {
        if (size == 0) {
            found.problem("the file is empty");
            return false;
        }
        boolean recognized = true;
        try (FileSource source = FileSource.openAmongMany(file, size)) {
            recognized = new ReaderChoice(source, found, plugins).read();
            source.rethrowDiskFailure();
        } catch (DamagedAudioException e) {
            found.problem(e);
        } catch (RuntimeException e) {
            // A fault in one of ml's parsers must not end a scan either.
            found.problem("ml failed on this file: " + e);
        }
        return recognized;
    }

    private static Set<String> setOf(String extensions) {
        return Set.copyOf(List.of(extensions.split("\\|", -1)));
    }
}
