package musiclist.base.archive;

import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import musiclist.base.archive.StoredItem.ItemType;
import musiclist.base.platform.OperatingSystem;
import musiclist.base.text.FileNames;
import musiclist.base.text.SafeNames;

/** Checks all entries of an archive, and gives each file and folder a key that is its own on any disk. */
final class Contents {
    /** A file to write, and the position and record of the entry that holds its bytes. */
    record Placed(Archive.Entry entry, int position, StoredItem item) {}

    private static final int MOST_FOLDERS = 100_000;

    private final List<Placed> files = new ArrayList<>();
    private final Map<String, Placed> filesByName = new HashMap<>();
    private final Map<String, String> foldersByName = new LinkedHashMap<>();
    private final Map<String, FileTime> folderTimes = new HashMap<>();
    private final Map<String, String> renamed = new LinkedHashMap<>();
    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> lastNumbers = new HashMap<>();
    private final EntryNames names;
    private final OperatingSystem system;
    private long bytes;

    /** The archive's own time stands in where an entry has none. */
    Contents(List<StoredItem> items, FileTime archiveTime, OperatingSystem system) throws UnusableArchiveException {
        this.system = system;
        names = new EntryNames(items);
        for (int position = 0; position < items.size(); position++) {
            StoredItem item = items.get(position);
            add(item, position, Objects.requireNonNullElse(item.modified(), archiveTime));
        }
    }

    List<Placed> files() {
        return files;
    }

    /** Returns the keys of the folders, each before those inside it. */
    List<String> folders() {
        return List.copyOf(foldersByName.values());
    }

    Map<String, FileTime> folderTimes() {
        return folderTimes;
    }

    Map<String, String> renamed() {
        return renamed;
    }

    private void add(StoredItem item, int position, FileTime time) throws UnusableArchiveException {
        String name = names.text(item.name(), item.spelling());
        if (item.type() == ItemType.LINK || item.type() == ItemType.DEVICE) {
            throw UnusableArchiveException.unsafe(
                    name, item.type() == ItemType.LINK ? "is a link" : "is a device or a pipe");
        }
        // The zips of some file hosts have an entry for the top folder itself.
        if (name.equals("/") && item.type() == ItemType.FOLDER) {
            return;
        }
        List<String> parts = EntryNames.parts(name);
        if (parts.stream().anyMatch(part -> part.equals("__MACOSX"))
                || (item.type() != ItemType.FOLDER
                        && FileNames.lastName(String.join("/", parts)).startsWith("._"))) {
            return;
        }
        if (item.type() == ItemType.FOLDER) {
            folderTimes.put(folder(parts), time);
        } else if (parts.isEmpty()) {
            throw UnusableArchiveException.unsupported("one of its files has no name");
        } else if (item.type() == ItemType.HARD_LINK) {
            Placed original = original(name, names.text(item.target(), item.spelling()));
            addFile(parts, original.item(), original.position(), time);
        } else {
            addFile(parts, item, position, time);
        }
    }

    private Placed original(String link, String target) throws UnusableArchiveException {
        Placed original = target.startsWith("/") ? null : filesByName.get(target.replaceFirst("^(\\./)+", ""));
        if (original == null) {
            throw UnusableArchiveException.unsafe(link, "is a link to a file that is not in the archive");
        }
        return original;
    }

    private void addFile(List<String> parts, StoredItem item, int position, FileTime time)
            throws UnusableArchiveException {
        String name = String.join("/", parts);
        Placed earlier = filesByName.get(name);
        // Tar stores a file that it was given twice as a link to itself.
        if (earlier != null && earlier.position() == position) {
            return;
        }
        bytes += item.size();
        if (item.size() < 0 || bytes < 0) {
            throw UnusableArchiveException.damaged("it states an impossible size");
        }
        String key = freeKey(folder(parts.subList(0, parts.size() - 1)), name, true);
        Placed placed = new Placed(new Archive.Entry(key, item.size(), time), position, item);
        files.add(placed);
        filesByName.put(name, placed);
    }

    private String folder(List<String> parts) throws UnusableArchiveException {
        String name = "";
        String key = "";
        for (String part : parts) {
            name = FileNames.join(name, part);
            String parent = key;
            key = foldersByName.computeIfAbsent(name, unknown -> freeKey(parent, unknown, false));
        }
        if (foldersByName.size() > MOST_FOLDERS) {
            throw UnusableArchiveException.tooLarge();
        }
        return key;
    }

    private String freeKey(String folder, String storedName, boolean file) {
        String stored = FileNames.lastName(storedName);
        String name = system == OperatingSystem.WINDOWS ? SafeNames.of(stored) : stored;
        String key = FileNames.join(folder, name);
        String wanted = comparable(key);
        if (taken.add(wanted)) {
            if (!name.equals(stored)) {
                renamed.put(key, storedName);
            }
            return key;
        }
        String stem = file ? FileNames.stem(name) : name;
        do {
            int number = 1 + lastNumbers.merge(wanted, 1, Integer::sum);
            key = FileNames.join(folder, stem + " (" + number + ")" + name.substring(stem.length()));
        } while (!taken.add(comparable(key)));
        renamed.put(key, storedName);
        return key;
    }

    /** Windows and exFAT also ignore dots and spaces at the end of a name. */
    private static String comparable(String key) {
        return FileNames.comparable(key).replaceFirst("(?<![. ])[. ]++$", "");
    }
}
