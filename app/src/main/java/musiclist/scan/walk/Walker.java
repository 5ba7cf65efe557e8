package musiclist.scan.walk;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
import musiclist.album.ini.IniKind;
import musiclist.album.resolve.RootSettings;
import musiclist.album.resolve.Stamp;
import musiclist.base.files.RealPaths;
import musiclist.base.parallel.Workers;
import musiclist.base.report.Failure;
import musiclist.base.report.Monitor;
import musiclist.base.text.FileNames;
import org.jspecify.annotations.Nullable;

/** Lists the folders of one root. Links to folders are followed last, in order, so that the outcome never varies. */
public final class Walker {
    private static final int DEEPEST = 32;
    private static final Stamp NO_STAMP = new Stamp(0, 0, 0);

    private record Link(Folder parent, Folder folder) {}

    private record Named(String name, Path path) {}

    private final Path root;
    private final Skips skips;
    private final AudioNames names;
    private final VisitedFolders visited;
    private final Workers workers;
    private final Queue<Link> links = new PriorityBlockingQueue<>(1, Comparator.comparing(link -> link.folder().place));
    private final Queue<Skip> skipped = new ConcurrentLinkedQueue<>();

    public Walker(Path root, RootSettings rules, AudioNames names, VisitedFolders visited, Workers workers) {
        this.root = root;
        this.skips = new Skips(rules);
        this.names = names;
        this.visited = visited;
        this.workers = workers;
    }

    public Tree walkRoot(Monitor monitor) {
        Folder top = new Folder("", root);
        list(top);
        top.folders.removeIf(folder -> isOtherRoot(folder, null));
        AtomicInteger done = new AtomicInteger();
        workers.forEach(top.folders, artist -> {
            walk(artist, null);
            monitor.progress("Listing", done.incrementAndGet(), top.folders.size());
        });
        followLinks(monitor);
        return new Tree(top, List.copyOf(skipped));
    }

    /** Walks one folder below the root. */
    public Folder walkFolder(String place, Monitor monitor) throws IOException {
        Folder folder = folderAt(place);
        Path real = RealPaths.existing(folder.path);
        if (!real.equals(folder.path)) {
            visited.visit(real, root, skips);
        }
        walk(folder, null);
        followLinks(monitor);
        return folder;
    }

    /** Lists the files of one folder below the root, and leaves its subfolders empty. */
    public Folder listFolder(String place) throws IOException {
        Folder folder = folderAt(place);
        list(folder);
        return folder;
    }

    private Folder folderAt(String place) throws IOException {
        Path path = place.isEmpty() ? root : FileNames.resolve(root, place);
        return new Folder(place, path).identifiedBy(Stat.of(path));
    }

    /** Takes the folder's real path if a link led to it. */
    private void walk(Folder folder, @Nullable Path real) {
        if (folder.failure == null) {
            list(folder);
        }
        folder.folders.removeIf(child -> isOtherRoot(child, realPathOf(child, real)));
        workers.forEach(folder.folders, child -> walk(child, realPathOf(child, real)));
    }

    private static @Nullable Path realPathOf(Folder child, @Nullable Path realParent) {
        return realParent == null ? null : realParent.resolve(child.path.getFileName());
    }

    private boolean isOtherRoot(Folder folder, @Nullable Path real) {
        if (real != null) {
            return skip(folder.place, visited.visit(real, root, skips));
        }
        return visited.isRoot(folder.path) && skip(folder.place, "it is a root of its own");
    }

    private void followLinks(Monitor monitor) {
        for (Link link = links.poll(); link != null; link = links.poll()) {
            monitor.stopIfCancelled();
            Folder folder = link.folder();
            try {
                Path real = RealPaths.existing(folder.path);
                if (isOtherRoot(folder, real)) {
                    continue;
                }
                walk(folder, real);
            } catch (IOException e) {
                folder.failure = Failure.reason(e);
            }
            link.parent().folders.add(folder);
        }
    }

    private void list(Folder folder) {
        if (folder.depth > DEEPEST) {
            folder.failure = "it lies deeper than the limit of " + DEEPEST + " folders";
            return;
        }
        try {
            for (FolderEntry entry : entriesOf(folder)) {
                add(folder, entry);
            }
        } catch (IOException e) {
            folder.failure = Failure.reason(e);
        } catch (DirectoryIteratorException | UncheckedIOException e) {
            folder.failure = Failure.reason((IOException) requireNonNull(e.getCause()));
        }
        if (Soundtracks.areAllAudioOf(folder)) {
            folder.others.addAll(folder.audio);
            folder.audio.clear();
        }
        folder.pack();
    }

    private List<FolderEntry> entriesOf(Folder folder) throws IOException {
        long start = System.nanoTime();
        try (DirectoryStream<Path> open = Files.newDirectoryStream(folder.path)) {
            List<Named> listed = new ArrayList<>();
            for (Path path : open) {
                String name = FileNames.nameOf(path);
                if (Skips.litter(name)) {
                    skip(folder.placeOf(name), "system litter");
                } else {
                    listed.add(new Named(name, path));
                }
            }
            workers.countRequest(start);
            return workers.request(listed, entry -> FolderEntry.examine(open, entry.name(), entry.path(), names));
        }
    }

    private void add(Folder folder, FolderEntry entry) {
        String name = entry.name();
        Stat stat = entry.stat();
        if (stat == null) {
            addUnreachable(folder, entry);
        } else if (stat.kind() != Stat.Kind.FOLDER) {
            String fault = stat.kind() == Stat.Kind.FILE ? null : "it is a pipe or a device, not a file";
            (entry.audio() ? folder.audio : folder.others).add(new FileEntry(name, stat.stamp(), fault));
        } else if (!skipFolder(name, folder.placeOf(name), entry.path())) {
            Folder child = new Folder(folder.placeOf(name), entry.path()).identifiedBy(stat);
            if (entry.linked()) {
                links.add(new Link(folder, child));
            } else {
                folder.folders.add(child);
            }
        }
    }

    /** It may have been a folder on a disk that is unplugged, so unless it is named like a file it counts as one. */
    private void addUnreachable(Folder folder, FolderEntry entry) {
        String name = entry.name();
        String why = entry.linked() ? "it is a link that leads nowhere" : "it vanished during the scan";
        if (entry.audio()) {
            folder.audio.add(new FileEntry(name, NO_STAMP, why));
        } else if (name.equalsIgnoreCase(IniKind.ALBUM.fileName())
                || name.equalsIgnoreCase(IniKind.ARTIST.fileName())) {
            folder.others.add(new FileEntry(name, NO_STAMP, why));
        } else if (AudioNames.isSideFile(name)) {
            skip(folder.placeOf(name), why);
        } else if (!skip(folder.placeOf(name), skips.reason(name, folder.placeOf(name)))) {
            Folder child = new Folder(folder.placeOf(name), entry.path());
            child.failure = why;
            folder.folders.add(child);
        }
    }

    private boolean skipFolder(String name, String place, Path path) {
        String reason = skips.reason(name, place);
        if (reason != null) {
            skipped.add(new Skip(place, reason, !skips.excludes(name, place) && AudioProbe.findsAudio(path)));
        }
        return reason != null;
    }

    private boolean skip(String place, @Nullable String reason) {
        if (reason != null) {
            skipped.add(new Skip(place, reason, false));
        }
        return reason != null;
    }
}
