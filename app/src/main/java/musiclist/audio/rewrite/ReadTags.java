package musiclist.audio.rewrite;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import musiclist.api.Tag;
import musiclist.api.TagBlock;
import musiclist.audio.FileDetails;
import musiclist.audio.id3.Id3Dates;
import musiclist.audio.names.TagNames;

/** The text tags that the readers find, by standard names. They are used for blocks that ml cannot write. */
public final class ReadTags {
    private ReadTags() {}

    /** The first block that has a name gives its values. */
    public static List<Tag> of(FileDetails details) {
        List<Tag> text = new ArrayList<>();
        for (TagBlock block : details.blocks()) {
            Set<String> earlier = text.stream().map(Tag::name).collect(Collectors.toSet());
            of(block, details).stream()
                    .filter(tag -> !earlier.contains(tag.name()))
                    .forEach(text::add);
        }
        return text;
    }

    /** The best spelling of a name gives its values. */
    public static List<Tag> of(TagBlock block, FileDetails details) {
        List<Tag> text = block.tags().stream()
                .filter(tag -> !details.binarySizes().containsKey(tag)
                        && !tag.value().isBlank()
                        && !Id3Dates.isDayFrame(tag.name()))
                .toList();
        Map<String, Integer> best = new HashMap<>();
        text.forEach(tag -> best.merge(TagNames.standard(block, tag), rank(block, tag), Math::min));
        List<Tag> named = new ArrayList<>();
        for (Tag tag : text) {
            String name = TagNames.standard(block, tag);
            String value = tag.value().stripTrailing();
            if (best.getOrDefault(name, 0) == rank(block, tag)) {
                named.add(new Tag(
                        name, name.equals("DATE") ? Id3Dates.completed(value, block.tags()) : value, tag.legacy()));
            }
        }
        return named;
    }

    private static int rank(TagBlock block, Tag tag) {
        return TagNames.hasBareFreeForms(block) ? TagNames.bareRank(tag.name()) : TagNames.rank(tag.name());
    }
}
