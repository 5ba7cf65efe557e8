package musiclist.work.moving;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import musiclist.album.ini.IniNames;
import musiclist.album.naming.SideFileKind;
import musiclist.album.naming.TradeMark;
import musiclist.album.resolve.Layers;
import musiclist.base.report.Failure;
import musiclist.base.text.FileNames;
import musiclist.base.text.SafeNames;
import musiclist.base.text.Texts;

/** Extends the new names of an album's tracks to the files that are named after them or lie with them. */
final class FileRenames {
    /** What may follow a track's name: ".lrc", ".flac.md5" or ".en.lrc". */
    private static final Pattern ENDING = Pattern.compile("(?:\\.[\\w-]{1,12}){1,2}");

    private FileRenames() {}

    /** Returns the keys that change. Throws a failure if two files would have one name. */
    static Map<String, String> of(Layers layers, Map<String, String> tracks) {
        Map<String, String> renames = new LinkedHashMap<>();
        Map<String, String> byName = new HashMap<>();

        for (String key : layers.keys()) {
            String name = withMarks(key, tracks.containsKey(key) ? tracks.get(key) : following(key, tracks));
            if (!name.equals(key)) {
                renames.put(key, name);
            }
            String other = byName.putIfAbsent(FileNames.identity(name), key);
            if (other != null && (renames.containsKey(key) || renames.containsKey(other))) {
                throw new Failure(
                        Texts.quoted(FileNames.display(other)) + " and " + Texts.quoted(FileNames.display(key))
                                + " would both be named " + Texts.quoted(FileNames.display(name)));
            }
        }
        return renames;
    }

    private static String following(String key, Map<String, String> tracks) {
        String name = FileNames.lastName(key);
        if (!IniNames.isIniOrCopy(key) && !SideFileKind.isCover(name)) {
            String track = tracks.keySet().stream()
                    .filter(other -> isNamedAfter(key, FileNames.stem(other)))
                    .max(Comparator.comparingInt(String::length))
                    .orElse(null);
            if (track != null) {
                String renamed = requireNonNull(tracks.get(track));
                String named = FileNames.stem(renamed)
                        + key.substring(FileNames.stem(track).length());
                return renamed.equals(track)
                        ? key
                        : FileNames.folderOf(named) + SafeNames.of(FileNames.lastName(named));
            }
        }
        return inNewFolder(key, tracks);
    }

    /** Takes a name without its extension. */
    static boolean isNamedAfter(String key, String stem) {
        return key.regionMatches(true, 0, stem, 0, stem.length())
                && ENDING.matcher(key.substring(stem.length())).matches();
    }

    /** If all tracks of "CD1" go to "Disc 1", so do the other files in it. */
    private static String inNewFolder(String key, Map<String, String> tracks) {
        for (String folder = FileNames.parentOf(key); !folder.isEmpty(); folder = FileNames.parentOf(folder)) {
            String old = folder;
            List<String> targets = tracks.entrySet().stream()
                    .filter(track -> FileNames.parentOf(track.getKey()).equals(old))
                    .map(track -> FileNames.parentOf(track.getValue()))
                    .distinct()
                    .toList();
            if (!targets.isEmpty()) {
                return targets.size() == 1 && !targets.get(0).isEmpty()
                        ? targets.get(0) + key.substring(old.length())
                        : key;
            }
        }
        return key;
    }

    /** An NFT or HIDDEN in the old name or in a folder that the file leaves goes into the new name. */
    private static String withMarks(String key, String name) {
        StringBuilder lost = new StringBuilder();
        List<TradeMark> kept = marksIn(name);
        marksIn(key).stream()
                .distinct()
                .filter(mark -> !mark.isSwitchedOff() && !kept.contains(mark))
                .forEach(mark -> lost.append(" [")
                        .append(mark.option())
                        .append(mark.withholdsOn(LocalDate.MAX) ? "" : "=" + mark.value())
                        .append(']'));
        String stem = FileNames.stem(name);
        String marked = stem + lost + name.substring(stem.length());
        if (!lost.isEmpty() && !SafeNames.of(FileNames.lastName(marked)).equals(FileNames.lastName(marked))) {
            throw new Failure(
                    "the new name of " + Texts.quoted(FileNames.display(key)) + " has no room for its mark" + lost);
        }
        return marked;
    }

    private static List<TradeMark> marksIn(String key) {
        return Stream.of(key.split("/", -1))
                .flatMap(name -> TradeMark.in(FileNames.display(name)).stream())
                .toList();
    }
}
