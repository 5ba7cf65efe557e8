package musiclist.album.resolve;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import musiclist.album.naming.TagNumbers;
import musiclist.api.Tag;
import musiclist.base.dates.Dates;
import musiclist.base.encoding.LegacyText;
import musiclist.base.text.Texts;
import org.jspecify.annotations.Nullable;

/** One file's tags as clean text. */
final class FileTags {
    static final FileTags NONE = new FileTags(List.of(), null, null);

    private final List<Tag> tags;
    private final @Nullable LegacyText legacy;

    /** Each tag as one line, made when it is first asked for. */
    private final @Nullable String[] lines;

    /** The hash of each tag's name. Most lookups find nothing, and these are quicker to search than the names. */
    private final int[] nameHashes;

    /** The album's previous file, most of whose tags are the same. */
    private final @Nullable FileTags previous;

    /** The date, once it has been read from this tag. */
    private @Nullable String date;

    private @Nullable String dateTag;

    private FileTags(List<Tag> tags, @Nullable LegacyText legacy, @Nullable FileTags previous) {
        this.tags = tags;
        this.legacy = legacy;
        this.previous = previous;
        lines = new String[tags.size()];
        nameHashes = new int[lines.length];
        for (int at = 0; at < nameHashes.length; at++) {
            nameHashes[at] = tags.get(at).name().hashCode();
        }
    }

    /**
     * Returns the tags of each audio file. The code page of legacy text is guessed for the whole album, since one title is too short. The basic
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
            all.add(new FileTags(file.tags(), legacy, all.isEmpty() ? null : all.get(all.size() - 1)));
        }
        return all;
    }

    /** Returns a tag as one line. An empty tag is no value. */
    @Nullable
    String get(String name) {
        int at = indexOf(name);
        if (at < 0) {
            return null;
        }
        String line = lines[at];
        if (line == null) {
            String same = previous == null ? null : previous.knownLine(at, tags.get(at));
            line = same != null ? same : Texts.clean(repaired(tags.get(at)));
            lines[at] = line;
        }
        return line.isEmpty() ? null : line;
    }

    private @Nullable String knownLine(int at, Tag tag) {
        return at < lines.length
                        && tags.get(at).legacy() == tag.legacy()
                        && tags.get(at).value().equals(tag.value())
                ? lines[at]
                : null;
    }

    @Nullable
    String text(String name) {
        int at = indexOf(name);
        return at < 0 ? null : repaired(tags.get(at));
    }

    private int indexOf(String name) {
        int hash = name.hashCode();
        for (int at = 0; at < nameHashes.length; at++) {
            if (nameHashes[at] == hash && tags.get(at).name().equals(name)) {
                return at;
            }
        }
        return -1;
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
        String tag = get("DATE");
        if (tag != null && !tag.equals(dateTag)) {
            date = previous != null && tag.equals(previous.dateTag) ? previous.date : Dates.fromTag(tag);
            dateTag = tag;
        }
        return date;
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
