package musiclist.folder.destination;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import musiclist.base.files.FileTree;
import musiclist.base.platform.OperatingSystem;
import musiclist.base.report.Failure;
import musiclist.base.text.FileNames;
import musiclist.base.text.SafeNames;
import musiclist.base.text.Texts;
import musiclist.catalog.Disk;

/** The names that one disk accepts. Only FAT, exFAT, NTFS, Windows and its shares refuse some. A Mac's disk ignores case too. */
public final class AcceptedNames {
    /** Linux says "fuseblk" for exFAT and NTFS when FUSE mounts them. */
    private static final Pattern STRICT_TYPES = Pattern.compile("(?i).*(?:fat|msdos|ntfs|fuseblk|cifs|smb|drvfs).*");

    private final boolean strict;
    private final boolean ignoresCase;

    public AcceptedNames(Disk disk) {
        this(typeOf(disk.root()), OperatingSystem.current());
    }

    /** Takes the type of the disk's file system, as the operating system calls it. */
    AcceptedNames(String type, OperatingSystem system) {
        strict = system == OperatingSystem.WINDOWS || STRICT_TYPES.matcher(type).matches();
        ignoresCase = strict || system == OperatingSystem.MACOS;
    }

    private static String typeOf(Path root) {
        try {
            return Files.getFileStore(root).type();
        } catch (IOException e) {
            return "";
        }
    }

    /** Returns a raw path itself, or the nearest that the disk accepts. */
    public String of(String path) {
        return strict ? SafeNames.ofPath(path) : path;
    }

    /** Adds the keys of what a scan passes over in a folder, if the disk may refuse their names. */
    List<String> withUnscanned(List<String> keys, Path folder) {
        if (!strict) {
            return keys;
        }
        try {
            return Stream.concat(keys.stream(), FileTree.leaves(folder).keySet().stream())
                    .filter(key -> !key.isEmpty())
                    .distinct()
                    .toList();
        } catch (IOException e) {
            // The check before the transfer names a folder that cannot be read.
            return keys;
        }
    }

    /** Adds the renames that the disk needs to the wanted ones. Throws a failure if two files would get one name. */
    public Map<String, String> renames(List<String> keys, Map<String, String> wanted) {
        Map<String, String> renames = new LinkedHashMap<>();
        NameCollisions collisions = new NameCollisions();
        for (String key : keys) {
            String name = of(wanted.getOrDefault(key, key));
            Path earlier = ignoresCase ? collisions.addFile(name, FileNames.pathOf("/" + key)) : null;
            if (earlier != null) {
                throw new Failure(Texts.quoted(FileNames.display(key)) + " and "
                        + Texts.quoted(FileNames.display(FileNames.nameOf(earlier)))
                        + " would have the same name on that disk; rename one, and scan");
            }
            if (!name.equals(key)) {
                renames.put(key, name);
            }
        }
        return renames;
    }
}
