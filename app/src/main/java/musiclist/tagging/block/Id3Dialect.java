package musiclist.tagging.block;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import musiclist.api.Tag;
import musiclist.audio.TagNames;
import musiclist.audio.id3.Genres;
import musiclist.audio.library.FieldEncoder;
import musiclist.audio.source.TagText;

/** Names and values as the frames of one version of ID3v2. */
record Id3Dialect(int version) implements Dialect {
    private static final Pattern DAY = Pattern.compile("(\\d{4})-(0[1-9]|1[0-2])-(0[1-9]|[12]\\d|3[01])");
    private static final Set<String> DAY_FRAMES = Set.of("TDAT", "TDA");
    private static final Set<String> DESCRIBED = Set.of("COMMENT", "LYRICS");

    @Override
    public List<Item> encode(String name, List<Tag> values, List<Item> replaced) {
        String text = values.stream().map(Tag::value).collect(Collectors.joining("\0"));
        // Latin-1 is taken for an unknown code page, so it is only for ASCII and for bytes that were found that way.
        boolean narrow = TagText.isAscii(name)
                && values.stream().allMatch(value -> value.legacy() || TagText.isAscii(value.value()));
        int encoding = narrow ? 0 : version == 4 ? 3 : 1;
        TagNames names = version == 4 ? TagNames.ID3V24 : version == 3 ? TagNames.ID3V23 : TagNames.ID3V22;
        String[] parts = name.split(":", 2);
        if (DESCRIBED.contains(parts[0].toUpperCase(Locale.ROOT))) {
            String description = parts.length == 2 ? parts[1] : "";
            return List.of(
                    frame(names.idOf(parts[0]).orElseThrow(), FieldEncoder.id3Comment(encoding, description, text)));
        }
        Matcher day = DAY.matcher(text);
        if (version < 4 && name.equalsIgnoreCase("DATE") && day.matches()) {
            return List.of(
                    frame(version == 3 ? "TYER" : "TYE", FieldEncoder.id3Text(0, day.group(1))),
                    frame(version == 3 ? "TDAT" : "TDA", FieldEncoder.id3Text(0, day.group(3) + day.group(2))));
        }
        Optional<String> id = names.idOf(name)
                .or(() -> replaced.stream()
                        .map(Item::id)
                        .filter(old -> old.equalsIgnoreCase(name) && old.length() == (version == 2 ? 3 : 4))
                        .findFirst());
        return List.of(
                id.isPresent()
                        ? frame(id.get(), FieldEncoder.id3Text(encoding, text))
                        : frame(version == 2 ? "TXX" : "TXXX", FieldEncoder.id3UserText(encoding, name, text)));
    }

    @Override
    public Item encode(Picture cover, List<Picture> others) {
        // No two pictures of a tag may have one description.
        String description =
                others.stream().anyMatch(other -> other.description().isEmpty()) ? "Front cover" : "";
        return frame(
                version == 2 ? "PIC" : "APIC",
                FieldEncoder.id3Cover(version, cover.image().toArray(), cover.mediaType(), description));
    }

    @Override
    public List<Tag> storable(String name, List<Tag> values) {
        return Dialect.super.storable(
                name, values.stream().map(Id3Dialect::spelledOut).toList());
    }

    /** Before version 2.4, the day and month have a frame of their own, as DDMM. */
    @Override
    public List<Tag> valuesOf(List<Item> named) {
        Map<Boolean, List<Item>> byKind =
                named.stream().collect(Collectors.partitioningBy(item -> DAY_FRAMES.contains(item.id())));
        List<Tag> days = Dialect.super.valuesOf(requireNonNull(byKind.get(true)));
        List<Tag> values = Dialect.super.valuesOf(requireNonNull(byKind.get(false)));
        String day = days.isEmpty() ? "" : days.get(0).value();
        return values.stream().map(value -> dated(spelledOut(value), day)).toList();
    }

    @Override
    public boolean joinsTotals() {
        return true;
    }

    private static Tag dated(Tag year, String day) {
        String date = day.length() == 4 ? year.value() + "-" + day.substring(2) + "-" + day.substring(0, 2) : "";
        return DAY.matcher(date).matches() ? new Tag(year.name(), date, false) : year;
    }

    private static Tag spelledOut(Tag tag) {
        String genre = tag.name().equalsIgnoreCase("GENRE") ? Genres.resolve(tag.value()) : "";
        return genre.isEmpty() ? tag : new Tag(tag.name(), genre, tag.legacy());
    }

    private Item frame(String id, byte[] body) {
        return new Id3Frame(version, id, 0, Bytes.of(body)).item();
    }
}
