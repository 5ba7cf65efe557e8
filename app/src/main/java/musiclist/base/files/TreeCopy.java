package musiclist.base.files;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import musiclist.base.report.Failure;
import musiclist.base.report.Monitor;
import musiclist.base.text.FileNames;

/** Copies a {@link FileTree} to a name that is free, so that whatever happens the copy is either absent or whole. */
public final class TreeCopy {
    private final Path from;
    private final Path temporary;
    private final boolean moving;
    private final Monitor monitor;

    /** Each folder that was made, with the folder that it stands for. */
    private final Map<Path, Path> folders = new LinkedHashMap<>();

    private TreeCopy(Path from, Path temporary, boolean moving, Monitor monitor) {
        this.from = from;
        this.temporary = temporary;
        this.moving = moving;
        this.monitor = monitor;
    }

    /**
     * Copies under a temporary name, syncs and compares each file, and only then renames. Times are kept.
     *
     * @param renames the new key of each leaf whose key changes
     * @param moving whether the copy replaces the original, and so takes its owner and all its access rights
     * @return the leaves of the original, which did not change while they were copied
     */
    public static Map<String, FileTree.Leaf> make(
            Path from, Path to, Map<String, String> renames, boolean moving, Monitor monitor) throws IOException {
        Map<String, FileTree.Leaf> leaves = FileTree.leaves(from);
        Path temporary = Temporaries.ofChange(to);
        Closeable cleanup = () -> FileTree.delete(temporary);
        try (cleanup) {
            new TreeCopy(from, temporary, moving, monitor).fill(leaves, renames);
            requireUnchanged(from, leaves);
            FileTree.rename(temporary, to);
        }
        return leaves;
    }

    public static void requireUnchanged(Path top, Map<String, FileTree.Leaf> leaves) throws IOException {
        if (!FileTree.leaves(top).equals(leaves)) {
            throw new IOException("another program changed it while it was copied");
        }
    }

    private void fill(Map<String, FileTree.Leaf> leaves, Map<String, String> renames) throws IOException {
        int done = 0;
        for (Map.Entry<String, FileTree.Leaf> leaf : leaves.entrySet()) {
            monitor.progress("Copying", done++, leaves.size());
            Path source = FileTree.at(from, leaf.getKey());
            Path copy = FileTree.at(temporary, renames.getOrDefault(leaf.getKey(), leaf.getKey()));
            try {
                copy(source, copy, leaf.getValue());
            } catch (IOException e) {
                throw leaf.getKey().isEmpty()
                        ? e
                        : new IOException(Failure.reason(e) + " (" + FileNames.display(leaf.getKey()) + ")", e);
            }
        }
        for (Map.Entry<Path, Path> folder : folders.entrySet()) {
            NewFile.keepTime(folder.getKey(), Files.getLastModifiedTime(folder.getValue()));
            keepRights(folder.getValue(), folder.getKey());
            AtomicFile.syncFolderOf(folder.getKey());
        }
    }

    private void copy(Path source, Path copy, FileTree.Leaf leaf) throws IOException {
        if (!copy.equals(temporary)) {
            makeFolder(requireNonNull(copy.getParent()), requireNonNull(source.getParent()));
        }
        switch (leaf.kind()) {
            case FOLDER -> makeFolder(copy, source);
            case LINK -> Files.createSymbolicLink(copy, Files.readSymbolicLink(source));
            case FILE -> {
                NewFile.copy(source, copy, leaf.modified(), monitor::stopIfCancelled);
                keepRights(source, copy);
            }
        }
    }

    private void makeFolder(Path folder, Path original) throws IOException {
        if (folders.containsKey(folder)) {
            return;
        }
        boolean top = folder.equals(temporary);
        if (!top) {
            makeFolder(
                    requireNonNull(folder.getParent()),
                    original.equals(from) ? from : requireNonNull(original.getParent()));
        }
        // On a disk that ignores case, it may be there under another spelling.
        if (!Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
            AccessRights.createFolderFor(top ? from : original, folder);
        }
        folders.put(folder, top ? from : original);
    }

    private void keepRights(Path original, Path copy) throws IOException {
        if (moving) {
            Attributes.copy(original, copy, true);
        }
    }
}
