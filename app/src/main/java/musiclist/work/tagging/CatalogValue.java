package musiclist.work.tagging;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import musiclist.api.Tag;
import musiclist.audio.rewrite.TaggedFile;
import musiclist.audio.rewrite.TrackTotals;

/** Fits the catalog's one value for a name to a file that may have several. */
final class CatalogValue {
    private CatalogValue() {}

    /**
     * Returns the values to write, or none if the main block is right as it is. A value that the file lacks takes the
     * place of the first, and the further ones stay.
     */
    static List<Tag> forFile(Tag resolved, TaggedFile file, TargetFile target) {
        String name = resolved.name();
        List<Tag> stored = file.tags().main().values(name);
        List<Tag> old = target.repaired(file.values(name, block -> block.values(name))).stream()
                .map(tag -> new Tag(name, tag.value(), false))
                .toList();
        if (!hasValue(old, resolved)) {
            Set<String> parts = parts(resolved.value());
            Stream<Tag> further = old.stream()
                    .skip(1)
                    .filter(tag -> !parts.contains(tag.value().strip()));
            return Stream.concat(Stream.of(resolved), further).toList();
        }
        boolean right = !stored.isEmpty()
                && stored.stream().allMatch(tag -> !tag.legacy() && tag.name().equalsIgnoreCase(name));
        return right ? List.of() : old;
    }

    /** The catalog has 1 for 01/12, and either joins repeated values or takes the first. */
    private static boolean hasValue(List<Tag> values, Tag resolved) {
        List<String> texts = values.stream()
                .map(tag -> TrackTotals.isNumber(resolved.name())
                        ? tag.value().replaceAll("^0+(?=\\d)|/.*", "")
                        : tag.value())
                .toList();
        return texts.size() == 1
                ? texts.get(0).equals(resolved.value())
                : parts(String.join("; ", texts)).containsAll(parts(resolved.value()));
    }

    private static Set<String> parts(String joined) {
        return Stream.of(joined.split("; ", -1)).map(String::strip).collect(Collectors.toSet());
    }
}
