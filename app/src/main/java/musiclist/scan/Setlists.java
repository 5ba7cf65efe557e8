package musiclist.scan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import musiclist.naming.TrackName;
import musiclist.resolve.AudioFile;
import musiclist.resolve.TextFile;
import musiclist.resolve.TrackOrder;
import musiclist.sheets.Setlist;
import musiclist.text.Texts;

/** Finds the track titles that an album's info files give. */
final class Setlists {
    private Setlists() {}

    /** Returns them by the audio file's key. Info files that disagree give none. */
    static Map<String, String> titles(List<TextFile> infoFiles, List<AudioFile> audio) {
        if (infoFiles.isEmpty()) {
            return Map.of();
        }
        Map<String, TrackName> names = new LinkedHashMap<>();
        audio.forEach(file -> names.put(file.key(), TrackOrder.named(file.key())));
        List<Map.Entry<String, TrackName>> ordered = new ArrayList<>(names.entrySet());
        ordered.sort(Map.Entry.comparingByValue(TrackOrder::compare));
        List<TrackName> files = ordered.stream().map(Map.Entry::getValue).toList();
        List<List<String>> setlists = infoFiles.stream()
                .map(info -> Setlist.titles(info.text(), files))
                .filter(titles -> !titles.isEmpty())
                .distinct()
                .toList();
        Map<String, String> titles = new LinkedHashMap<>();
        for (int at = 0; setlists.size() == 1 && at < files.size(); at++) {
            titles.put(ordered.get(at).getKey(), Texts.clean(setlists.get(0).get(at)));
        }
        return titles;
    }
}
