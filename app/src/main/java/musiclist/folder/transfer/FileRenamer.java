package musiclist.folder.transfer;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import musiclist.base.files.FileTree;
import musiclist.base.journal.Moves;
import musiclist.base.report.Monitor;
import musiclist.base.text.FileNames;
import musiclist.base.text.SafeNames;

/** Renames files within one folder, where a new name may be the old name of another file or differ from it only in case. */
final class FileRenamer {
    private FileRenamer() {}

    /** Takes the new key of each file by its old one. Subfolders are made and removed as the keys need. */
    static void rename(Moves moves, Path folder, Map<String, String> renames) {
        Map<String, String> changes = new TreeMap<>(renames);
        changes.entrySet().removeIf(change -> change.getKey().equals(change.getValue()));
        Set<String> wanted = changes.values().stream().map(FileNames::identity).collect(Collectors.toSet());
        Map<String, Path> sources = new HashMap<>();
        for (String key : changes.keySet()) {
            Path file = FileNames.resolve(folder, key);
            sources.put(key, wanted.contains(FileNames.identity(key)) ? setAside(moves, file, folder) : file);
            removeEmptyFolders(moves, requireNonNull(file.getParent()), folder);
        }
        changes.forEach((key, fresh) -> {
            Path from = requireNonNull(sources.get(key));
            Path to = FileNames.resolve(folder, fresh);
            moves.makeFolders(requireNonNull(to.getParent()));
            rename(moves, from, to);
            removeEmptyFolders(moves, requireNonNull(from.getParent()), folder);
        });
    }

    /** Gives a file or a folder a free name, under which a scan and a player still find it after a kill. */
    static Path setAside(Moves moves, Path path, Path folder) {
        String name = FileNames.nameOf(path);
        String stem = Files.isDirectory(path) ? name : FileNames.stem(name);
        for (int number = 1; ; number++) {
            String mark = number == 1 ? " (moving)" : " (moving " + number + ")";
            // The start of a name is kept, as is a mark such as [NFT] unless the name is as long as it can be.
            String kept = FileNames.toBytes(name + mark).length <= SafeNames.LONGEST
                    ? stem
                    : stem.substring(0, stem.offsetByCodePoints(stem.length(), -mark.length()));
            Path free = FileNames.resolve(folder, kept + mark + name.substring(stem.length()));
            if (!FileTree.exists(free)) {
                rename(moves, path, free);
                return free;
            }
        }
    }

    /** Removes a folder and those above it for as long as they are empty, up to one that stays. */
    static void removeEmptyFolders(Moves moves, Path folder, Path stays) {
        Path next = folder;
        while (next.startsWith(stays) && !next.equals(stays) && moves.removeIfEmpty(next)) {
            next = requireNonNull(next.getParent());
        }
    }

    private static void rename(Moves moves, Path from, Path to) {
        if (!moves.rename(from, to)) {
            moves.removeOriginal(moves.copy(from, to, Map.of(), true, Monitor.SILENT));
        }
    }
}
