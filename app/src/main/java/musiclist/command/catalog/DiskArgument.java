package musiclist.command.catalog;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import musiclist.base.files.RealPaths;
import musiclist.base.report.Failure;
import musiclist.base.text.Texts;
import musiclist.catalog.Catalog;
import musiclist.catalog.Disk;
import musiclist.shell.Call;
import musiclist.shell.syntax.Completion;

/** A disk as commands take it: by its name or its path. */
final class DiskArgument {
    private DiskArgument() {}

    static Completion completion(Catalog catalog) {
        return Completion.computed((typed, earlier) -> names(catalog.read().disks()));
    }

    static Disk find(Call call, Collection<Disk> disks) {
        String typed = call.arguments().words().get(0);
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
            throw new Failure("there is no root " + Texts.quoted(typed)
                    + (disks.isEmpty() ? "" : ". The roots are " + String.join(", ", names(disks)) + "."));
        }
        return found.get(0);
    }

    private static List<String> names(Collection<Disk> disks) {
        return disks.stream().map(Disk::name).toList();
    }
}
