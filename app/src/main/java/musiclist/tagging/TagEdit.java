package musiclist.tagging;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import musiclist.api.Tag;
import musiclist.audio.TagNames;
import musiclist.audio.source.Findings;
import musiclist.report.UsageError;
import musiclist.tagging.block.Block;
import musiclist.tagging.block.Bytes;
import musiclist.tagging.block.Comments;
import musiclist.tagging.block.Id3v1Tag;
import musiclist.tagging.block.Refusal;
import musiclist.text.FileNames;
import musiclist.text.Texts;
import org.jspecify.annotations.Nullable;

/**
 * A change of text tags, made in the order of these components.
 *
 * @param append whether the listed and the given values go behind those that are there
 */
public record TagEdit(
        List<String> removed,
        @Nullable CatalogTags catalog,
        @Nullable TagList listed,
        List<Tag> given,
        boolean append,
        Id3v1Action id3v1)
        implements Edit {
    private static final Map<String, List<String>> TOTALS = Map.of(
            "TRACKNUMBER", List.of("TRACKTOTAL", "TOTALTRACKS"), "DISCNUMBER", List.of("DISCTOTAL", "TOTALDISCS"));

    public enum Id3v1Action {
        KEEP,
        WRITE,
        REMOVE
    }

    /** Reads {@code NAME=VALUE} as it was typed. */
    public static Tag parse(String word) {
        String[] parts = word.split("=", 2);
        if (parts.length < 2) {
            throw new UsageError(
                    "expected NAME=VALUE, not " + Texts.quoted(word) + ". Put a value with spaces in quotes.");
        }
        if (!TagNames.isValid(parts[0])) {
            throw new UsageError("a tag's name is plain ASCII without ~, and " + Texts.quoted(parts[0]) + " is not");
        }
        if (FileNames.hasEscapes(word)) {
            throw new UsageError("the value of " + parts[0] + " is not valid UTF-8");
        }
        return checked(new Tag(parts[0].strip().toUpperCase(Locale.ROOT), parts[1], false));
    }

    static Tag checked(Tag tag) {
        if (Comments.isPictureName(tag.name())) {
            throw new UsageError(tag.name() + " is a picture; use \"cover\" for it");
        }
        if (tag.value().indexOf('\0') >= 0 || tag.value().getBytes(UTF_8).length > Findings.MAX_TEXT) {
            throw new UsageError(
                    "the value of " + tag.name() + " holds a zero byte, or is larger than the limit of 1 MB");
        }
        return tag;
    }

    @Override
    public Tags apply(TaggedFile file, Target target) {
        Map<String, List<Tag>> wanted = wanted(file, target);
        Tags tags = wanted.values().stream().allMatch(List::isEmpty) ? file.tags() : file.seeded();
        if (tags.main().dialect().joinsTotals()) {
            Block main = tags.main();
            TOTALS.forEach((number, totals) -> joinTotal(wanted, main, number, totals));
        }
        for (Map.Entry<String, List<Tag>> change : wanted.entrySet()) {
            List<Tag> values = change.getValue();
            String spelling = values.isEmpty()
                    ? change.getKey()
                    : values.get(values.size() - 1).name();
            tags = tags.map(block -> block.with(spelling, values));
        }
        return new Tags(tags.blocks(), id3v1Of(file, tags, target));
    }

    @Override
    public List<Caveat> leftovers(TaggedFile file, Tags next) {
        return Difference.outdated(file, next, this::removes).stream()
                .map(Caveat::oldValue)
                .toList();
    }

    /** Returns whether a name is to go, also from a file whose main block lacks it. */
    private boolean removes(String name) {
        return removed.stream().anyMatch(name::equalsIgnoreCase)
                || given.stream()
                        .anyMatch(tag ->
                                tag.name().equalsIgnoreCase(name) && tag.value().isEmpty());
    }

    /** Returns the values that each name is to have, by the name in capitals. */
    private Map<String, List<Tag>> wanted(TaggedFile file, Target target) {
        Map<String, List<Tag>> wanted = new LinkedHashMap<>();
        removed.forEach(name -> wanted.put(name.toUpperCase(Locale.ROOT), List.of()));
        Block main = file.seeded().main();
        if (catalog != null) {
            catalog.of(target).stream()
                    .filter(tag -> wanted.containsKey(tag.name())
                            || !says(file.tags().main().values(tag.name()), tag))
                    .forEach(tag -> wanted.put(tag.name(), List.of(tag)));
        }
        List<Tag> current = target.repaired(file.shown());
        for (List<Tag> source :
                List.of(listed == null ? List.<Tag>of() : listed.tagsFor(target.place(), current), given)) {
            byName(source).forEach((name, values) -> {
                List<Tag> old =
                        main.dialect().keepsValuesApart() ? main.values(name) : target.repaired(main.values(name));
                List<Tag> kept = append ? wanted.getOrDefault(name, old) : List.of();
                wanted.put(name, Stream.concat(kept.stream(), values.stream()).toList());
            });
        }
        byName(given)
                .keySet()
                .forEach(name -> wanted.computeIfPresent(
                        name,
                        (key, values) -> values.stream()
                                .filter(tag -> !tag.value().isEmpty())
                                .toList()));
        return wanted;
    }

    /** The catalog has 1 for 01/12, and joins repeated values. Such a tag is right as it is. */
    private static boolean says(List<Tag> values, Tag resolved) {
        String text = values.stream().map(Tag::value).collect(Collectors.joining("; "));
        return resolved.value()
                .equals(TOTALS.containsKey(resolved.name()) ? text.replaceAll("^0+(?=\\d)|/.*", "") : text);
    }

    private static Map<String, List<Tag>> byName(List<Tag> tags) {
        return tags.stream()
                .collect(Collectors.groupingBy(
                        tag -> tag.name().toUpperCase(Locale.ROOT), LinkedHashMap::new, Collectors.toList()));
    }

    /** Where 3/12 is one value, a new number keeps the total, and a new total keeps the number. */
    private static void joinTotal(Map<String, List<Tag>> wanted, Block main, String name, List<String> totals) {
        List<Tag> old = main.values(name);
        List<Tag> number = wanted.getOrDefault(name, old);
        if (number.size() != 1
                || (wanted.containsKey(name) && number.get(0).value().contains("/"))) {
            return;
        }
        String total = old.isEmpty() ? "" : old.get(0).value().replaceFirst("^[^/]*", "");
        boolean touched = wanted.containsKey(name);
        for (String totalName : totals) {
            List<Tag> values = wanted.get(totalName);
            if (values != null && values.size() <= 1 && main.values(totalName).isEmpty()) {
                total = values.isEmpty() ? "" : "/" + values.get(0).value();
                wanted.remove(totalName);
                touched = true;
            }
        }
        if (touched && !number.get(0).value().isEmpty()) {
            wanted.put(name, List.of(new Tag(name, number.get(0).value().replaceFirst("/.*", "") + total, false)));
        }
    }

    private Bytes id3v1Of(TaggedFile file, Tags next, Target target) {
        Bytes old = next.id3v1();
        if (id3v1 == Id3v1Action.KEEP) {
            return old;
        }
        if (id3v1 == Id3v1Action.WRITE && !file.isBareStream()) {
            throw new Refusal("an ID3v1 tag is for MP3, and does not belong in "
                    + requireNonNull(file.examination().stream()).format());
        }
        if (file.outerBlocks().stream()
                        .filter(block -> block.kind().startsWith("ID3v1"))
                        .count()
                > (old.size() == 0 ? 0 : 1)) {
            throw new Refusal("it has an ID3v1 tag in an unusual place");
        }
        if (id3v1 == Id3v1Action.REMOVE) {
            return Bytes.NONE;
        }
        // What the other tags do not say stays as the ID3v1 tag has it, unless it is to go.

        Stream<Tag> others = TaggedFile.textOf(file.examination()).stream().filter(tag -> !removes(tag.name()));
        Charset legacy = target.legacy();
        return Id3v1Tag.of(
                Stream.concat(next.main().tags().stream(), others).toList(), legacy == null ? ISO_8859_1 : legacy);
    }
}
