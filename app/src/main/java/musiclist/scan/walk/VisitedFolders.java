package musiclist.scan.walk;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import musiclist.base.platform.AccentSpelling;
import musiclist.base.platform.OperatingSystem;
import musiclist.base.text.FileNames;
import org.jspecify.annotations.Nullable;

/** Keeps any folder from being cataloged twice, across all roots and whatever links lead to it. */
public final class VisitedFolders {
    private final Set<Path> roots;
    private final Set<Path> reachedByLink = new HashSet<>();

    /** Takes the real paths of all roots, those in the catalog and those about to be scanned. */
    public VisitedFolders(Collection<Path> roots) {
        this.roots = new CopyOnWriteArraySet<>(roots);
    }

    /** Lets the root around it walk a folder that turned out to be no root. */
    public void release(Path folder) {
        roots.remove(folder);
    }

    boolean isRoot(Path real) {
        return roots.contains(AccentSpelling.asFromText(OperatingSystem.current(), real));
    }

    /** Records the visit of a folder that a link leads to. Returns why it must be skipped, or null. */
    synchronized @Nullable String visit(Path real, Path root, Skips skips) {
        if (root.startsWith(real)) {
            return "it leads back to the root";
        }
        Path owner = real;
        while (owner != null && !roots.contains(owner)) {
            owner = owner.getParent();
        }
        if (owner != null && !owner.equals(root)) {
            return "it belongs to the root " + FileNames.display(owner);
        }
        boolean walked = owner != null && skips.reaches(FileNames.below(root, real));
        return walked || !reachedByLink.add(real) ? "it is the same folder as " + FileNames.display(real) : null;
    }
}
