package musiclist.work.importing;

import java.util.Set;
import musiclist.audio.AudioReader;
import musiclist.base.archive.ArchiveNames;
import musiclist.base.text.FileNames;

/** The names that browsers and torrent clients give to a file while they download it. */
final class UnfinishedFiles {
    private static final Set<String> EXTENSIONS =
            Set.of("part", "partial", "crdownload", "opdownload", "download", "filepart", "aria2", "!qb", "!ut", "bc!");

    private UnfinishedFiles() {}

    static boolean matches(String name) {
        return EXTENSIONS.contains(FileNames.extension(name));
    }

    /** Returns the name or path that an unfinished file will have. */
    static String finished(String name) {
        return name.substring(0, name.lastIndexOf('.'));
    }

    /** Returns whether a file is an unfinished audio file or archive. */
    static boolean mayHoldShow(String name) {
        return matches(name)
                && (AudioReader.isAudioExtension(FileNames.extension(finished(name)))
                        || ArchiveNames.matches(finished(name)));
    }

    static String describe(String name) {
        return "the download is unfinished (" + name + ")";
    }
}
