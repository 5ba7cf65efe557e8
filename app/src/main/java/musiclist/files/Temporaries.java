package musiclist.files;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import musiclist.text.FileNames;

/** Names the files in which new content is gathered, and clears away those that a killed process left. */
final class Temporaries {
    private static final String PREFIX = ".ml-";
    private static final Pattern OWNED = Pattern.compile("\\.ml-([0-9]{1,18})-[0-9a-f]+\\.tmp");

    private Temporaries() {}

    /** For whoever holds the writer's lock: the same name for a file every time, with nothing under it. */
    static Path reserved(Path real) throws IOException {
        Path temporary = real.resolveSibling(
                PREFIX + Integer.toHexString(FileNames.nameOf(real).hashCode()) + ".new");
        Files.deleteIfExists(temporary);
        return temporary;
    }

    /** For writers that hold no lock: a name of this process, in a folder cleared of those of dead ones. */
    static Path fresh(Path real) {
        Path folder = requireNonNull(real.getParent());
        sweep(folder);
        return own(folder);
    }

    static void sweep(Path folder) {
        try (DirectoryStream<Path> orphans = Files.newDirectoryStream(folder, Temporaries::orphaned)) {
            for (Path orphan : orphans) {
                Files.deleteIfExists(orphan);
            }
        } catch (IOException | DirectoryIteratorException e) {
            // Litter that stays does not hinder the write.
        }
    }

    static Path own(Path folder) {
        return folder.resolve(PREFIX + ProcessHandle.current().pid() + "-"
                + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    }

    private static boolean orphaned(Path file) {
        Matcher name = OWNED.matcher(FileNames.nameOf(file));
        return name.matches() && ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty();
    }
}
