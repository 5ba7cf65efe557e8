package musiclist.command;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import musiclist.base.files.EmptyFolders;
import musiclist.base.files.RealPaths;
import musiclist.base.report.Failure;
import musiclist.base.text.Texts;
import musiclist.catalog.Catalog;
import musiclist.catalog.Disk;
import musiclist.folder.destination.AlbumPlacer;
import musiclist.search.Library;
import musiclist.shell.Call;
import musiclist.shell.syntax.Completion;

/** A disk as commands take it: by its name or its path. */
public final class DiskArgument {
    private DiskArgument() {}

    public static Completion completion(Catalog catalog) {
        return Completion.computed((typed, earlier) -> names(catalog.read().disks()));
    }

    /** Finds the disk that the command's first word names. */
    public static Disk find(Call call, Collection<Disk> disks) {
        return find(call, call.arguments().words().get(0), disks);
    }

    /** Finds the disk that albums are to be put on. Of several with one path, it takes the one that is online. */
    public static Disk target(Call call, String typed, Library library) {
        Collection<Disk> disks = library.catalog().disks();
        List<Disk> there = disks.stream()
                .filter(disk -> disk.root().equals(RealPaths.of(call.path(typed))) && library.online(disk))
                .toList();
        if (typed.isEmpty()
                || disks.stream()
                        .noneMatch(disk -> disk.name().equalsIgnoreCase(typed)
                                || disk.root().equals(RealPaths.of(call.path(typed))))) {
            throw new Failure(noRoot(typed, disks) + (disks.isEmpty() ? "." : "")
                    + " --to takes a root that was scanned, by its name or its path, and finds the artist's folder by itself."
                    + howToAdd(call, typed, disks));
        }
        boolean named = disks.stream().anyMatch(disk -> disk.name().equalsIgnoreCase(typed));
        Disk disk = find(call, typed, named || there.isEmpty() ? disks : there);
        AlbumPlacer.requireTarget(disk, library);
        return disk;
    }

    /** A scan refuses an empty folder, which may be the mount point of a disk. */
    private static String howToAdd(Call call, String typed, Collection<Disk> disks) {
        Path folder = RealPaths.of(call.path(typed));
        if (typed.isEmpty()
                || (!disks.isEmpty() && !Files.isDirectory(folder))
                || disks.stream().anyMatch(disk -> folder.startsWith(disk.root()))) {
            return "";
        }
        return EmptyFolders.hasContent(folder)
                ? " To make it a root, scan it first."
                : " To start a collection there, make a folder for one artist in it, and then scan it.";
    }

    private static String noRoot(String typed, Collection<Disk> disks) {
        return "there is no root " + Texts.quoted(typed)
                + (disks.isEmpty() ? "" : ". The roots are " + String.join(", ", names(disks)) + ".");
    }

    private static Disk find(Call call, String typed, Collection<Disk> disks) {
        List<Disk> found = disks.stream()
                .filter(disk -> disk.name().equalsIgnoreCase(typed))
                .toList();
        if (found.isEmpty() && !typed.isEmpty()) {
            Path path = RealPaths.of(call.path(typed));
            found = disks.stream().filter(disk -> disk.root().equals(path)).toList();
        }
        if (found.size() > 1) {
            throw new Failure(
                    "several disks have the path " + typed + ". Name one: " + String.join(", ", names(found)));
        }
        if (found.isEmpty()) {
            throw new Failure(noRoot(typed, disks));
        }
        return found.get(0);
    }

    private static List<String> names(Collection<Disk> disks) {
        return disks.stream().map(Disk::name).toList();
    }
}
