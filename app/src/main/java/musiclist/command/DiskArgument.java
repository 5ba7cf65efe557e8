package musiclist.command;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import musiclist.base.files.EmptyFolders;
import musiclist.base.files.RealPaths;
import musiclist.base.report.Failure;
import musiclist.base.text.FileNames;
import musiclist.base.text.Texts;
import musiclist.base.text.WindowsPaths;
import musiclist.catalog.Catalog;
import musiclist.catalog.Disk;
import musiclist.catalog.Snapshot;
import musiclist.folder.destination.AlbumPlacer;
import musiclist.scan.NewDisk;
import musiclist.search.Library;
import musiclist.shell.Call;
import musiclist.shell.syntax.Completion;
import musiclist.shell.syntax.Option;

/** A disk as commands take it: by its name or its path. */
public final class DiskArgument {
    public static final String WORD_ADVICE = "It takes one disk, and a name with spaces goes in double quotes.";

    private DiskArgument() {}

    /** Returns the {@code --to} of the commands that put albums on a disk. */
    public static Option to(Supplier<Snapshot> catalog) {
        return Option.value(
                        "to", "ROOT", "The disk to put them on: its name or path, or an empty folder for a new disk")
                .completing(Completion.computed(
                        (typed, earlier) -> names(catalog.get().disks())));
    }

    public static Completion completion(Catalog catalog) {
        return Completion.computed((typed, earlier) -> names(catalog.read().disks()));
    }

    /** Finds the disk that the command's first word names. */
    public static Disk find(Call call, Collection<Disk> disks) {
        return find(call, call.arguments().words().get(0), disks);
    }

    /** Finds the disk that albums are to be put on, which may be a {@link NewDisk}. Of several with one path, it takes the online one. */
    public static Disk target(Call call, String typed, Library library) {
        Collection<Disk> disks = library.catalog().disks();
        List<Disk> found = meant(call, typed, disks);
        if (found.isEmpty()) {
            return newDisk(call, typed, RealPaths.of(call.path(typed)), disks);
        }
        List<Disk> online = found.stream().filter(library::online).toList();
        Disk disk = find(call, typed, online.isEmpty() ? found : online);
        AlbumPlacer.requireTarget(disk, library);
        return disk;
    }

    private static Disk newDisk(Call call, String typed, Path folder, Collection<Disk> disks) {
        Disk disk = typed.isEmpty() ? null : NewDisk.in(folder, disks);
        if (disk != null) {
            call.monitor()
                    .note(FileNames.display(folder) + " is empty, and becomes the root of a new disk, "
                            + Texts.quoted(disk.name()) + ".");
            return disk;
        }
        boolean scannable = !typed.isEmpty()
                && EmptyFolders.hasContent(folder)
                && disks.stream().noneMatch(known -> folder.startsWith(known.root()));
        throw new Failure(noRoot(typed, disks)
                + " --to takes a root by its name or its path, or an empty folder for a new one. ml finds the artist's folder by itself."
                + (scannable ? " To make this a root, scan it first." : ""));
    }

    private static String noRoot(String typed, Collection<Disk> disks) {
        return "there is no root " + Texts.quoted(typed) + ". " + listed(disks);
    }

    /** Returns a sentence that names the disks. */
    public static String listed(Collection<Disk> disks) {
        return disks.isEmpty()
                ? "The catalog is empty."
                : names(disks).stream()
                        .map(name -> name.contains(" ") ? Texts.quoted(name) : name)
                        .collect(Collectors.joining(", ", "The roots are ", "."));
    }

    /** Returns the disk of that name, or else those with that path. The path may be one of another system. */
    private static List<Disk> meant(Call call, String typed, Collection<Disk> disks) {
        List<Disk> found = disks.stream()
                .filter(disk -> disk.name().equalsIgnoreCase(typed))
                .toList();
        if (found.isEmpty()) {
            found = disks.stream()
                    .filter(disk -> disk.isForeign() && disk.path().equalsIgnoreCase(WindowsPaths.raw(typed)))
                    .toList();
        }
        if (found.isEmpty() && !typed.isEmpty()) {
            Path path = RealPaths.of(call.path(typed));
            found = disks.stream().filter(disk -> disk.wasAt(path)).toList();
        }
        return found;
    }

    private static Disk find(Call call, String typed, Collection<Disk> disks) {
        List<Disk> found = meant(call, typed, disks);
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
