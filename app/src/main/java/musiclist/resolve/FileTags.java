package musiclist.resolve;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import musiclist.api.Tag;
import musiclist.dates.Dates;
import musiclist.naming.TagNumbers;
import musiclist.text.LegacyText;
import musiclist.text.Texts;
import org.jspecify.annotations.Nullable;

/** One file's tags as clean text. */
final class FileTags {
    static final FileTags NONE = new FileTags(List.of(), null);

    private final List<Tag> tags;
    private final @Nullable LegacyText legacy;

    private FileTags(List<Tag> tags, @Nullable LegacyText legacy) {
        this.tags = tags;
        this.legacy = legacy;
    }

    /**
     * Returns the tags of each audio file. Legacy text is judged album-wide, since one title says too little. The basic
     * tags decide it if any of them is legacy text.
     */
    static List<FileTags> of(Layers layers) {
        Set<String> doubtful = new LinkedHashSet<>();
        Set<String> others = new LinkedHashSet<>();
        for (AudioFile file : layers.audio()) {
            for (Tag tag : file.tags()) {
                if (tag.legacy()) {
                    (AudioFile.isBasic(tag) ? doubtful : others).add(tag.value());
                }
            }
        }
        doubtful = doubtful.isEmpty() ? others : doubtful;
        LegacyText legacy = doubtful.isEmpty()
                ? null
                : LegacyText.of(List.copyOf(doubtful), layers.rules().charset());
        List<FileTags> all = new ArrayList<>(layers.audio().size());
        for (AudioFile file : layers.audio()) {
            all.add(new FileTags(file.tags(), legacy));
        }
        return all;
    }

    /** Returns a tag as one line. An empty tag is no value. */
    @Nullable
    String get(String name) {
        return Texts.line(text(name));
    }

    @Nullable
    String text(String name) {
        for (int at = 0; at < tags.size(); at++) {
            Tag tag = tags.get(at);
            if (tag.name().equals(name)) {
                return repaired(tag);
            }
        }
        return null;
    }

    List<Tag> all() {
        return tags.stream()
                .map(tag -> new Tag(tag.name(), repaired(tag), false))
                .toList();
    }

    private String repaired(Tag tag) {
        return tag.legacy() && legacy != null ? legacy.repair(tag.value()) : tag.value();
    }

    @Nullable
    String date() {
        String date = get("DATE");
        return date == null ? null : Dates.fromTag(date);
    }

    /** An image has no track number, or the number 0, or the album's name for a title. */
    boolean describeOneTrack() {
        String title = get("TITLE");
        String number = get("TRACKNUMBER");
        Integer place = number == null ? null : TagNumbers.parse(number);
        return title != null && place != null && place > 0 && (place > 1 || !title.equalsIgnoreCase(get("ALBUM")));
    }

    boolean isEmpty() {
        return !AudioFile.hasBasic(tags);
    }
}
