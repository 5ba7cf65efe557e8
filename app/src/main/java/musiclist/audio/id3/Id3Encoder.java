package musiclist.audio.id3;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import musiclist.api.Tag;
import musiclist.audio.block.Bytes;
import musiclist.audio.block.Picture;
import musiclist.audio.block.TagFormat;
import musiclist.audio.block.TagItem;
import musiclist.audio.jaudiotagger.FieldEncoder;
import musiclist.audio.names.TagNames;
import musiclist.audio.source.TagText;

/** Makes new frames for one version of ID3v2. */
record Id3Encoder(int version) {
    private static final Pattern TIMESTAMP = Pattern.compile(
            "(?<!\\d)(\\d{4})(?:-(0[1-9]|1[0-2])(?:-(0[1-9]|[12]\\d|3[01])(?:T\\d\\d(?::\\d\\d){0,2})?)?)?(?!\\d)");

    /** Returns the frames for a name, each of which is valid in this version. */
    List<TagItem> frames(String name, List<Tag> values, List<TagItem> replaced) {
        String own = TagNames.own(name);
        String standard = TagNames.standard(name);
        boolean remark = standard.equals("COMMENT") || standard.equals("LYRICS");
        Optional<String> known = names().idOf(remark ? standard : name);
        String[] id = known.or(() -> frameNamed(name, replaced)).orElse("").split(":", 2);
        if (remark) {
            return remarks(id[0], own.equals(standard) ? "" : name.split(":", 2)[1], values, replaced);
        } else if (id[0].startsWith("COM")) {
            return remarks(id[0], id[1], values, replaced);
        } else if (id[0].startsWith("UFI") && values.size() == 1 && isIdentifier(values.get(0))) {
            return List.of(frame(id[0], (id[1] + "\0" + joined(values)).getBytes(ISO_8859_1)));
        } else if (Id3Format.isDate(own)) {
            return dates(own, id[0], values);
        }
        return List.of(id[0].startsWith("T") ? text(id[0], values) : freeForm(name, values));
    }

    TagItem picture(Picture picture, String description) {
        return frame(
                version == 2 ? "PIC" : "APIC",
                FieldEncoder.id3Picture(
                        version,
                        TagText.isAscii(description) ? Id3Text.LATIN_1 : unicode(),
                        picture.role(),
                        picture.mediaType(),
                        description,
                        picture.image().toArray()));
    }

    /** The date frames take as much of the first date as they can hold, and a free-form frame has any more. */
    private List<TagItem> dates(String name, String id, List<Tag> values) {
        if (version == 4
                && values.stream()
                        .allMatch(tag -> TIMESTAMP.matcher(tag.value()).matches())) {
            return List.of(text(id, values));
        }
        List<TagItem> frames = new ArrayList<>();
        String held = "";
        Matcher date = TIMESTAMP.matcher(values.get(0).value());
        if (date.find()) {
            held = version == 4 ? date.group() : date.group(1);
            frames.add(frame(id, FieldEncoder.id3Text(Id3Text.LATIN_1, held)));
            if (version < 4 && name.equals("DATE") && date.group(3) != null) {
                String day = date.group(3) + date.group(2);
                frames.add(frame(version == 3 ? "TDAT" : "TDA", FieldEncoder.id3Text(Id3Text.LATIN_1, day)));
                held = Id3Dates.withDay(held, day);
            }
        }
        if (!held.equals(joined(values))) {
            frames.add(freeForm(name, values));
        }
        return frames;
    }

    /** Each comment or lyrics is a frame, and no two of one description may have the same language. */
    private List<TagItem> remarks(String id, String description, List<Tag> values, List<TagItem> replaced) {
        List<TagItem> unused = new ArrayList<>(replaced);
        unused.removeIf(item -> !item.id().equals(id) || item.values().size() != 1);
        Map<Integer, TagItem> kept = new HashMap<>();
        for (int at = 0; at < values.size(); at++) {
            String text = values.get(at).value();
            Optional<TagItem> same = unused.stream()
                    .filter(item -> item.values().get(0).value().equals(text))
                    .findFirst();
            if (same.isPresent()) {
                unused.remove(same.get());
                kept.put(at, same.get());
            }
        }
        Id3Languages languages = new Id3Languages(kept.values(), unused, values.size() - kept.size());
        List<TagItem> frames = new ArrayList<>();
        for (int at = 0; at < values.size(); at++) {
            Tag value = values.get(at);
            int encoding = encoding(description, List.of(value));
            frames.add(
                    kept.containsKey(at)
                            ? kept.get(at)
                            : frame(
                                    id,
                                    FieldEncoder.id3Comment(
                                            encoding, languages.next(value), description, value.value())));
        }
        return frames;
    }

    private TagItem text(String id, List<Tag> values) {
        return frame(id, FieldEncoder.id3Text(encoding("", values), joined(values)));
    }

    private TagItem freeForm(String name, List<Tag> values) {
        String description = TagFormat.freeFormName(name);
        return frame(
                version == 2 ? "TXX" : "TXXX",
                FieldEncoder.id3UserText(encoding(description, values), description, joined(values)));
    }

    /** A text frame that the table lacks is named by its id. */
    private Optional<String> frameNamed(String name, List<TagItem> replaced) {
        return replaced.stream()
                .map(TagItem::id)
                .filter(old -> old.equalsIgnoreCase(name) && old.length() == (version == 2 ? 3 : 4))
                .findFirst();
    }

    /** Latin-1 is taken for an unknown code page, so it is only for ASCII and for bytes that were found that way. */
    private int encoding(String description, List<Tag> values) {
        boolean narrow = TagText.isAscii(description)
                && values.stream().allMatch(value -> value.legacy() || TagText.isAscii(value.value()));
        return narrow ? Id3Text.LATIN_1 : unicode();
    }

    private int unicode() {
        return version == 4 ? Id3Text.UTF8 : Id3Text.UTF16_WITH_MARK;
    }

    private TagNames names() {
        return version == 4 ? TagNames.ID3V24 : version == 3 ? TagNames.ID3V23 : TagNames.ID3V22;
    }

    private TagItem frame(String id, byte[] body) {
        return new Id3Frame(version, id, 0, Bytes.of(body)).item();
    }

    private static boolean isIdentifier(Tag value) {
        return value.value().matches("[ -~]{1,64}");
    }

    private static String joined(List<Tag> values) {
        return values.stream().map(Tag::value).collect(Collectors.joining("\0"));
    }
}
