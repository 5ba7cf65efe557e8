package musiclist.folder.renaming;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import musiclist.album.sidefiles.names.ListedName;
import musiclist.album.sidefiles.names.ListedNames;
import musiclist.base.report.Failure;
import musiclist.base.text.FileNames;
import musiclist.catalog.Disk;
import musiclist.folder.transfer.AlbumTransfer;
import musiclist.scan.walk.Skips;

/** Makes the checksum files and playlists in the folders above albums follow them, or warns of those that cannot. */
public final class OuterLists {
    /** The new content of a list, which is to be written with the last of the albums that it names, given by its old folder. */
    public record Change(String album, AlbumTransfer.Edit edit) {}

    private record Writer(AlbumLists album, Path root) {}

    private final Set<String> busy;
    private final Map<String, List<OuterList>> byFolder = new HashMap<>();
    private final Map<OuterList, Writer> writers = new LinkedHashMap<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    /** Takes the whole raw paths of the files that the command moves or rewrites already. */
    public OuterLists(Set<String> busy) {
        this.busy = busy;
    }

    /** Takes an album that lies on a disk, and whether it stays on that disk. */
    public void add(AlbumLists album, Disk disk, boolean stays) {
        for (String folder : foldersAround(album, disk)) {
            for (OuterList list : byFolder.computeIfAbsent(folder, path -> read(path, disk))) {
                Map<ListedName, NameList.NewLine> changes =
                        album.holds(list.path()) ? Map.of() : list.changesFor(album);
                if (!changes.isEmpty()
                        && stays
                        && (album.folder().to() + "/").startsWith(folder + "/")
                        && isWritable(list)) {
                    list.accept(changes);
                    writers.put(list, new Writer(album, disk.root()));
                } else if (!changes.isEmpty()) {
                    warnings.add(FileNames.displayPath(list.path())
                            + " names files that move, and is not changed, so it will no longer find them");
                }
            }
        }
    }

    private static List<String> foldersAround(AlbumLists album, Disk disk) {
        List<String> folders = new ArrayList<>();
        String folder = album.folder().from();
        if (album.sharesFolder()) {
            folders.add(folder);
        }
        while (folder.length() > disk.path().length()) {
            folder = FileNames.parentOf(folder);
            folders.add(folder);
        }
        return folders;
    }

    private boolean isWritable(OuterList list) {
        Path file = FileNames.pathOf(list.path());
        return !busy.contains(list.path())
                && !Files.isSymbolicLink(file)
                && Files.isWritable(file)
                && Files.isWritable(requireNonNull(file.getParent()));
    }

    public List<Change> changes() {
        List<Change> changes = new ArrayList<>();
        writers.forEach((list, writer) -> {
            Rewritten content = list.rewritten();
            if (content != null) {
                changes.add(new Change(
                        writer.album().folder().from(),
                        new AlbumTransfer.Edit(
                                writer.root(), FileNames.pathOf(list.path()), content.before(), content.after())));
            }
        });
        return changes;
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    private List<OuterList> read(String folder, Disk disk) {
        List<OuterList> lists = new ArrayList<>();
        try (Stream<Path> entries = Files.list(FileNames.pathOf(folder))) {
            entries.filter(file -> ListedNames.mayBeIn(FileNames.nameOf(file))
                            && !Skips.litter(FileNames.nameOf(file))
                            && Files.isRegularFile(file))
                    .map(FileNames::rawOf)
                    .sorted()
                    .forEach(path -> add(path, disk, lists));
        } catch (IOException | UncheckedIOException e) {
            warnings.add(FileNames.displayPath(folder) + " cannot be searched for checksum files and playlists");
        }
        return lists;
    }

    private void add(String path, Disk disk, List<OuterList> lists) {
        try {
            lists.add(new OuterList(path, NameList.read(path, disk.rules().charset())));
        } catch (IOException e) {
            warnings.add(FileNames.displayPath(path) + " may name files that move, and cannot be read: "
                    + Failure.reason(e));
        }
    }
}
