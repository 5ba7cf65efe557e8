package musiclist.album.sidefiles.cue;

import static musiclist.base.text.FileNames.comparable;
import static musiclist.base.text.FileNames.folderOf;
import static musiclist.base.text.FileNames.stem;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds the audio file that a cue sheet means, which may since have been converted, renamed or moved. */
public final class CueFiles {
    private CueFiles() {}

    /**
     * Returns one of {@code audioKeys} or null, so a sheet cannot lead outside its album.
     *
     * @param named the name in the sheet's FILE line
     * @param sheetKey the sheet's path below the album, with {@code /} like the audio keys
     */
    public static @Nullable String match(String named, String sheetKey, List<String> audioKeys) {
        String folder = folderOf(sheetKey);
        String path = named.replace('\\', '/');
        if (audioKeys.contains(folder + path)) {
            return folder + path;
        }
        Map<String, String> keys = new LinkedHashMap<>();
        audioKeys.forEach(key -> keys.put(key, comparable(key)));
        String base = comparable(folder);
        String wanted = comparable(path);
        String name = wanted.substring(wanted.lastIndexOf('/') + 1);
        for (String candidate : List.of(resolve(base, wanted), base + name)) {
            String found = at(candidate, keys);
            if (found != null) {
                return found;
            }
        }
        String moved = only(keys, key -> key.startsWith(base) && stem(key).endsWith("/" + stem(name)));
        return moved != null ? moved : renamedWithSheet(comparable(sheetKey), keys);
    }

    private static @Nullable String at(String path, Map<String, String> keys) {
        String stem = stem(path);
        List<Predicate<String>> tests = List.of(
                path::equals, key -> stem(key).equals(stem), key -> stem(key).equals(path));
        for (Predicate<String> test : tests) {
            List<String> found = all(keys, test);
            if (!found.isEmpty()) {
                return found.get(0);
            }
        }
        return null;
    }

    /** An image and its sheet are often renamed together, while the text inside stays. */
    private static @Nullable String renamedWithSheet(String sheet, Map<String, String> keys) {
        String image = only(keys, key -> folderOf(key).equals(folderOf(sheet)));
        return image == null ? null : at(stem(sheet), Map.of(image, comparable(image)));
    }

    private static @Nullable String only(Map<String, String> keys, Predicate<String> test) {
        List<String> found = all(keys, test);
        return found.size() == 1 ? found.get(0) : null;
    }

    private static List<String> all(Map<String, String> keys, Predicate<String> test) {
        return keys.entrySet().stream()
                .filter(key -> test.test(key.getValue()))
                .map(Map.Entry::getKey)
                .toList();
    }

    private static String resolve(String folder, String path) {
        Deque<String> parts = new ArrayDeque<>();
        for (String part : (folder + path).split("/", -1)) {
            if (part.equals("..") && !parts.isEmpty() && !parts.getLast().equals("..")) {
                parts.removeLast();
            } else if (!part.isEmpty() && !part.equals(".")) {
                parts.add(part);
            }
        }
        return String.join("/", parts);
    }
}
