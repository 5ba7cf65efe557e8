package musiclist.album.sidefiles.checksum;

import static java.util.Objects.requireNonNullElse;

import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import musiclist.audio.AudioReader;
import musiclist.base.text.FileNames;
import musiclist.base.text.Texts;
import org.jspecify.annotations.Nullable;

/** Finds the files that a checksum file means, which may since have been converted or moved within their album. */
public final class ChecksumNames {

    private static final Pattern ABSOLUTE = Pattern.compile("[/\\\\]|[A-Za-z]:[/\\\\]");

    private final String folder;
    private final Collection<String> keys;

    /** Takes the paths below the album, with {@code /}, of the checksum file and of the files that it may mean. */
    public ChecksumNames(String sheetKey, Collection<String> keys) {
        this.folder = FileNames.folderOf(sheetKey);
        this.keys = keys;
    }

    /** Returns the path below the album that a name spells, or null if it leads outside. */
    public @Nullable String spelled(String name) {
        return ABSOLUTE.matcher(name).lookingAt() ? null : normalized(folder + name.replace('\\', '/'));
    }

    /**
     * Returns the paths below a folder that a name in its checksum file may mean, the likeliest first. The name may start
     * with the folder's own, and an absolute one with any folders of the machine where it was written.
     */
    public static List<String> pathsFrom(String folderName, String name) {
        boolean absolute = ABSOLUTE.matcher(name).lookingAt();
        String rest = name.replace('\\', '/');
        List<@Nullable String> paths = new ArrayList<>();
        if (!absolute) {
            paths.add(normalized(name));
            paths.add(normalized(rest));
        }
        for (int slash = rest.indexOf('/'); slash >= 0; slash = rest.indexOf('/')) {
            boolean ownName = comparable(rest.substring(0, slash)).equals(comparable(folderName));
            rest = rest.substring(slash + 1);
            if (absolute || ownName) {
                paths.add(normalized(rest));
            }
        }
        return paths.stream().flatMap(Stream::ofNullable).toList();
    }

    /** Returns a form of a path that is the same in any case, Unicode form and lossless format. */
    public static String looseForm(String path) {
        return stem(comparable(path));
    }

    /** Returns the key for each name that has one. A looser match never takes a file that a closer one has. */
    public Map<String, String> match(Collection<String> names) {
        Map<String, String> found = new HashMap<>();
        pass(names, found, key -> key, name -> List.of(folder + name));
        pass(names, found, ChecksumNames::comparable, this::places);
        pass(
                names,
                found,
                ChecksumNames::looseForm,
                name -> places(name).stream().map(ChecksumNames::stem).toList());
        pass(names, found, key -> FileNames.lastName(comparable(key)), this::bare);
        pass(
                names,
                found,
                key -> stem(FileNames.lastName(comparable(key))),
                name -> bare(name).stream().map(ChecksumNames::stem).toList());
        return found;
    }

    private void pass(
            Collection<String> names,
            Map<String, String> found,
            Function<String, String> formOfKey,
            Function<String, List<String>> formsOfName) {
        List<String> open =
                names.stream().filter(name -> !found.containsKey(name)).toList();
        if (open.isEmpty()) {
            return;
        }
        Set<String> taken = new HashSet<>(found.values());
        Map<String, List<String>> free =
                keys.stream().filter(key -> !taken.contains(key)).collect(Collectors.groupingBy(formOfKey));
        Map<String, List<String>> namesByKey = new HashMap<>();
        for (String name : open) {
            formsOfName.apply(name).stream()
                    .map(form -> free.getOrDefault(form, List.of()))
                    .filter(candidates -> candidates.size() == 1)
                    .findFirst()
                    .ifPresent(candidates -> namesByKey
                            .computeIfAbsent(candidates.get(0), key -> new ArrayList<>())
                            .add(name));
        }
        // CD1/01.flac and CD2/01.flac cannot both be the one 01.flac.
        namesByKey.forEach((key, sharing) -> {
            if (sharing.stream().map(this::folderOf).distinct().count() == 1) {
                sharing.forEach(name -> found.put(name, key));
            }
        });
    }

    private String folderOf(String name) {
        return FileNames.folderOf(comparable(requireNonNullElse(spelled(name), name)));
    }

    /** A name may start at the album's folder, or at any folder above it on the machine where it was written. */
    private List<String> places(String name) {
        String spelled = spelled(name);
        if (spelled == null && !ABSOLUTE.matcher(name).lookingAt()) {
            return List.of();
        }
        List<String> places = new ArrayList<>();
        if (spelled != null) {
            places.add(comparable(spelled));
        }
        String rest = comparable(name);
        if (!folder.isEmpty() && rest.contains("/")) {
            places.add(rest);
        }
        while (rest.contains("/") && !rest.contains("../")) {
            rest = rest.substring(rest.indexOf('/') + 1);
            places.add(comparable(folder) + rest);
        }
        return places;
    }

    /** Only a name without a folder is looked for in other folders, and only from the album's own. */
    private List<String> bare(String name) {
        String form = comparable(name);
        return folder.isEmpty() && !form.contains("/") ? List.of(form) : List.of();
    }

    private static @Nullable String normalized(String path) {
        Deque<String> parts = new ArrayDeque<>();
        for (String part : path.split("/", -1)) {
            if (part.equals("..")) {
                if (parts.pollLast() == null) {
                    return null;
                }
            } else if (!part.isEmpty() && !part.equals(".")) {
                parts.add(part);
            }
        }
        return parts.isEmpty() ? null : String.join("/", parts);
    }

    private static String comparable(String path) {
        return Normalizer.normalize(Texts.clean(FileNames.display(path)), Normalizer.Form.NFC)
                .replace('\\', '/')
                .toLowerCase(Locale.ROOT);
    }

    /** Drops the extension of a lossless format, since the file may have been converted. */
    private static String stem(String path) {
        return AudioReader.isLosslessExtension(FileNames.extension(path))
                ? path.substring(0, path.lastIndexOf('.') + 1)
                : path;
    }
}
