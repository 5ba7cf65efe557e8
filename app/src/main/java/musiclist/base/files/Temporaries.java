package musiclist.base.files;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import musiclist.base.text.FileNames;

/** Names the files and folders that new content is first written to, and removes those that a killed process left. */
public final class Temporaries {
    private static final String PREFIX = ".ml-";
    private static final Pattern OWNED = Pattern.compile("\\.ml-([0-9]{1,18})-[0-9a-f]+\\.tmp");

    /** Tells this process from an earlier or later one with the same number. */
    public static final String OWNER = ProcessHandle.current().pid() + "-" + random();

    private Temporaries() {}

    /** For a change in the journal: a name that the journal can trace to this process. */
    public static Path ofChange(Path real) {
        return real.resolveSibling(PREFIX + OWNER + random() + ".tmp");
    }

    static boolean isOfChange(Path file, Path real) {
        String name = FileNames.nameOf(file);
        return name.startsWith(PREFIX + OWNER) && file.equals(real.resolveSibling(name));
    }

    /** Returns the name that earlier releases gave a file's temporary file. */
    public static Path formerName(Path real) {
        return real.resolveSibling(
                PREFIX + Integer.toHexString(FileNames.nameOf(real).hashCode()) + ".new");
    }

    /** For writes outside the journal. It first removes the folder's temporary files of dead processes. */
    static Path fresh(Path real) {
        Path folder = requireNonNull(real.getParent());
        sweep(folder);
        return own(folder);
    }

    /** Removes those of dead processes, and returns how many. */
    public static int sweep(Path folder) {
        return remove(folder, Temporaries::orphaned);
    }

    /** Removes those of an {@link #OWNER} whose change is known to be over, and returns how many. */
    public static int sweep(Path folder, String owner) {
        return remove(folder, file -> {
            String name = FileNames.nameOf(file);
            return name.startsWith(PREFIX + owner) && OWNED.matcher(name).matches();
        });
    }

    static Path own(Path folder) {
        return folder.resolve(PREFIX + ProcessHandle.current().pid() + "-" + random() + ".tmp");
    }

    private static int remove(Path folder, DirectoryStream.Filter<Path> unwanted) {
        int removed = 0;
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, unwanted)) {
            for (Path file : files) {
                removed += FileTree.delete(file) ? 1 : 0;
            }
        } catch (IOException | DirectoryIteratorException e) {
            // The write can go on even if a leftover file cannot be removed.
        }
        return removed;
    }

    private static String random() {
        return HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong());
    }

    private static boolean orphaned(Path file) {
        Matcher name = OWNED.matcher(FileNames.nameOf(file));
        return name.matches() && ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty();
    }
}
