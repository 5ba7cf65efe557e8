package musiclist.work.tagging;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import musiclist.api.Tag;
import musiclist.audio.block.Bytes;
import musiclist.audio.block.EditableBlock;
import musiclist.audio.block.FileRefusedException;
import musiclist.audio.id3.Id3v1Tag;
import musiclist.audio.names.TagNames;
import musiclist.audio.rewrite.EditableTags;
import musiclist.audio.rewrite.ReadTags;
import musiclist.audio.rewrite.TagValues;
import musiclist.audio.rewrite.TaggedFile;
import musiclist.audio.rewrite.TrackTotals;
import musiclist.base.report.UsageError;
import musiclist.base.text.FileNames;
import musiclist.base.text.Texts;
import org.jspecify.annotations.Nullable;

/**
 * A change of text tags, made in the order of these components.
 *
 * @param append whether the listed and the given values go behind those that are there
 */
public record TagEdit(
        TagRemoval removal,
        @Nullable CatalogTags catalog,
        @Nullable TagList listed,
        List<Tag> given,
        boolean append,
        boolean clean,
        Id3v1Action id3v1)
        implements FileEdit {

    public enum Id3v1Action {
        KEEP,
        WRITE,
        REMOVE
    }

    /** Reads {@code NAME=VALUE} as it was typed. */
    public static Tag parse(String word) {
        String[] parts = word.split("=", 2);
        if (parts.length < 2) {
            throw new UsageError("expected NAME=VALUE, not " + Texts.quoted(word)
                    + ". A value with spaces goes in double quotes, and a query after --where.");
        }
        if (!TagNames.isValid(parts[0])) {
            throw new UsageError("a tag's name is plain ASCII without ~, and " + Texts.quoted(parts[0]) + " is not");
        }
        if (FileNames.hasEscapes(word)) {
            throw new UsageError("the value of " + parts[0] + " is not valid UTF-8");
        }
        return TagValues.checked(new Tag(TagNames.own(parts[0]), parts[1], false));
    }

    @Override
    public EditableTags apply(TaggedFile file, TargetFile target) {
        Map<String, List<Tag>> wanted = wanted(file, target);
        boolean adds = !wanted.values().stream().allMatch(List::isEmpty);
        EditableTags tags = removal.apply(adds ? file.tagsForAdding() : file.tags(), target);
        TrackTotals.join(wanted, tags.main());
        Bytes id3v1Tag = tags.id3v1();
        for (Map.Entry<String, List<Tag>> change : wanted.entrySet()) {
            tags = tags.with(change.getKey(), change.getValue());
            id3v1Tag = Id3v1Tag.updated(id3v1Tag, change.getKey(), change.getValue(), target.codePage());
        }
        tags = new EditableTags(tags.blocks(), id3v1Tag);
        tags = clean ? TagCleaning.of(tags) : tags;
        return id3v1 == Id3v1Action.KEEP ? tags : new EditableTags(tags.blocks(), id3v1Of(file, tags, target));
    }

    @Override
    public List<Caveat> leftovers(TaggedFile file, EditableTags next) {
        if (removal.all()) {
            return removal.leftovers(file, next);
        }
        return TagDifference.outdated(file, next, this::removes).stream()
                .map(Caveat::oldValue)
                .toList();
    }

    /** Returns whether a standard name is to be removed, also from a file whose main block lacks it. */
    private boolean removes(String name) {
        return removal.takesWhole(name)
                || given.stream()
                        .anyMatch(tag -> tag.name().equals(name) && tag.value().isEmpty());
    }

    /** Returns the values that each name is to have, by its standard name. */
    private Map<String, List<Tag>> wanted(TaggedFile file, TargetFile target) {
        Map<String, List<Tag>> wanted = new LinkedHashMap<>();
        removal.names().forEach(name -> wanted.put(name, List.of()));
        if (catalog != null) {
            for (Tag tag : catalog.of(target)) {
                List<Tag> values = fromCatalog(tag, file, target);
                if (!values.isEmpty()) {
                    wanted.put(tag.name(), values);
                }
            }
        }
        List<Tag> current = target.repaired(file.shown());
        if (listed != null) {
            Map<String, List<Tag>> unchanged = byName(current);
            byName(listed.tagsFor(target.place(), current)).forEach((name, values) -> {
                if (append
                        || wanted.containsKey(name)
                        || removal.touches(name)
                        || !values.equals(unchanged.get(name))) {
                    put(wanted, name, values, file, target);
                }
            });
        }
        byName(given)
                .forEach((name, values) -> put(
                        wanted,
                        name,
                        values.stream().filter(tag -> !tag.value().isEmpty()).toList(),
                        file,
                        target));
        return wanted;
    }

    private List<Tag> fromCatalog(Tag resolved, TaggedFile file, TargetFile target) {
        String name = resolved.name();
        if (removal.takesWhole(name)) {
            return List.of(resolved);
        }
        return removal.remaining(name, CatalogValue.forFile(resolved, file, target), target);
    }

    private void put(Map<String, List<Tag>> wanted, String name, List<Tag> values, TaggedFile file, TargetFile target) {
        List<Tag> old = removal.remaining(name, file.values(name, block -> block.allValues(name)), target);
        EditableBlock main = file.tags().main();
        boolean keepsBytes =
                main.format().keepsValuesApart() && !main.values(name).isEmpty();
        List<Tag> kept = append ? wanted.getOrDefault(name, keepsBytes ? old : target.repaired(old)) : List.of();
        // A worse spelling would be hidden behind the new values.
        Stream<Tag> renamed = kept.stream()
                .map(tag ->
                        tag.name().equalsIgnoreCase(name) || tag.legacy() ? tag : new Tag(name, tag.value(), false));
        wanted.put(name, Stream.concat(renamed, values.stream()).toList());
    }

    private static Map<String, List<Tag>> byName(List<Tag> tags) {
        return tags.stream()
                .collect(Collectors.groupingBy(
                        tag -> TagNames.own(tag.name()), LinkedHashMap::new, Collectors.toList()));
    }

    private Bytes id3v1Of(TaggedFile file, EditableTags next, TargetFile target) {

        if (id3v1 == Id3v1Action.WRITE && !file.isBareStream()) {
            throw new FileRefusedException("an ID3v1 tag is for MP3, and does not belong in "
                    + requireNonNull(file.details().stream()).format());
        }
        if (file.outerBlocks().stream().anyMatch(block -> block.kind().startsWith("ID3v1"))) {
            throw new FileRefusedException("it has an ID3v1 tag in an unusual place");
        }
        if (id3v1 == Id3v1Action.REMOVE) {
            return Bytes.NONE;
        }
        // A field that no other tag has keeps its ID3v1 value, unless it is being removed.
        Stream<Tag> others = ReadTags.of(file.details()).stream()
                .filter(tag -> !removes(tag.name()) && !removal.touches(tag.name()));

        return Id3v1Tag.of(Stream.concat(next.main().tags().stream(), others).toList(), target.codePage());
    }
}
