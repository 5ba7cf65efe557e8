package musiclist.scan.read;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static musiclist.base.text.FileNames.folderOf;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import musiclist.album.naming.TrackName;
import musiclist.album.resolve.AudioFile;
import musiclist.album.resolve.TextFile;
import musiclist.album.resolve.TrackOrder;
import musiclist.album.sidefiles.setlist.Setlist;

/** Finds the track titles that an album's info files give. */
public final class Setlists {
    private Setlists() {}

    /**
     * Returns them by the audio file's key. Failing a setlist for the whole album, each disc's folder may have its own.
     */
    public static Map<String, String> titles(List<TextFile> infoFiles, List<AudioFile> audio) {
        if (infoFiles.isEmpty()) {
            return Map.of();
        }
        List<String> keys = audio.stream().map(AudioFile::key).toList();
        Map<String, String> titles = agreed(infoFiles, keys);
        if (titles.isEmpty()) {
            infoFiles.stream()
                    .filter(info -> info.key().contains("/"))
                    .collect(groupingBy(info -> folderOf(info.key()), TreeMap::new, toList()))
                    .forEach((folder, own) -> titles.putAll(agreed(
                            own,
                            keys.stream().filter(key -> key.startsWith(folder)).toList())));
        }
        return titles;
    }

    /** Info files that disagree give no titles. */
    private static Map<String, String> agreed(List<TextFile> infoFiles, List<String> keys) {
        List<Map.Entry<String, TrackName>> ordered = TrackOrder.named(keys).entrySet().stream()
                .sorted(Map.Entry.comparingByValue(TrackOrder::compare))
                .toList();
        List<TrackName> files = ordered.stream().map(Map.Entry::getValue).toList();
        List<List<String>> setlists = infoFiles.stream()
                .map(info -> Setlist.titles(info.text(), files))
                .filter(titles -> !titles.isEmpty())
                .distinct()
                .toList();
        Map<String, String> titles = new LinkedHashMap<>();
        for (int at = 0; setlists.size() == 1 && at < files.size(); at++) {
            titles.put(ordered.get(at).getKey(), setlists.get(0).get(at));
        }
        return titles;
    }
}
