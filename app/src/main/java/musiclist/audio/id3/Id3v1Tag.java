package musiclist.audio.id3;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.util.List;
import java.util.stream.IntStream;
import musiclist.api.Tag;
import musiclist.audio.block.Bytes;
import musiclist.audio.block.EditableBlock;
import musiclist.audio.names.TagNames;
import musiclist.audio.source.TagText;

/** Writes the 128 bytes of an ID3v1.1 tag. */
public final class Id3v1Tag {
    private static final int NO_GENRE = 255;

    private static final List<String> TEXTS =
            Id3v1.TEXTS.stream().map(TagNames::standard).toList();

    private Id3v1Tag() {}

    /** Returns a tag with one field renewed, if that field has a value. It is emptied if the code page lacks a letter. */
    public static Bytes updated(Bytes tag, String name, List<Tag> values, Charset codePage) {
        if (tag.size() == 0
                || read(tag).stream().noneMatch(field -> field.name().equals(name))) {
            return tag;
        }
        Tag value = new Tag(name, String.join("; ", EditableBlock.texts(values)), false);
        boolean fits =
                values.stream().noneMatch(Tag::legacy) && codePage.newEncoder().canEncode(value.value());
        Bytes fresh = of(!fits ? List.of() : name.equals("GENRE") ? values : List.of(value), codePage);
        int index = TEXTS.indexOf(name);
        boolean numbered = tag.at(Id3v1.TRACK_AT) == 0 && tag.at(Id3v1.TRACK_AT + 1) != 0;
        int from = index >= 0 ? Id3v1.TEXT_STARTS[index] : name.equals("GENRE") ? Id3v1.GENRE_AT : Id3v1.TRACK_AT;
        int to = index >= 0
                ? Math.min(Id3v1.TEXT_STARTS[index + 1], numbered ? Id3v1.TRACK_AT : Id3v1.GENRE_AT)
                : name.equals("GENRE") ? Id3v1.SIZE : Id3v1.GENRE_AT;
        return tag.patched(from, fresh.slice(from, (long) to - from));
    }

    /** Cuts each value to its field. A letter that the code page lacks becomes a question mark. */
    public static Bytes of(List<Tag> tags, Charset codePage) {
        int number = TagText.number(
                first(tags, "TRACKNUMBER").value().replaceFirst("/.*", "").strip());
        String genre = first(tags, "GENRE").value();
        return Bytes.join(
                Bytes.latin1(Id3v1.MAGIC),
                field(first(tags, "TITLE"), 30, codePage),
                field(first(tags, "ARTIST"), 30, codePage),
                field(first(tags, "ALBUM"), 30, codePage),
                field(first(tags, "DATE"), 4, codePage),
                field(first(tags, "COMMENT"), 28, codePage),
                Bytes.big(number > 0 && number <= 255 ? number : 0, 2),
                Bytes.big(
                        IntStream.range(0, NO_GENRE)
                                .filter(code ->
                                        !genre.isEmpty() && Genres.name(code).equalsIgnoreCase(genre))
                                .findFirst()
                                .orElse(NO_GENRE),
                        1));
    }

    /** Returns the fields that are not blank, and none for no bytes. */
    public static List<Tag> read(Bytes tag) {
        return tag.size() == 0
                ? List.of()
                : Id3v1.of(ByteBuffer.wrap(tag.toArray())).tags().stream()
                        .filter(field -> !field.value().isBlank())
                        .map(field -> new Tag(
                                TagNames.standard(field.name()), field.value().stripTrailing(), field.legacy()))
                        .toList();
    }

    private static Tag first(List<Tag> tags, String name) {
        return tags.stream()
                .filter(tag -> TagNames.own(tag.name()).equals(name))
                .findFirst()
                .orElse(new Tag(name, "", false));
    }

    private static Bytes field(Tag tag, int width, Charset codePage) {
        ByteBuffer field = ByteBuffer.allocate(width);
        (tag.legacy() ? ISO_8859_1 : codePage)
                .newEncoder()
                .onUnmappableCharacter(CodingErrorAction.REPLACE)
                .encode(CharBuffer.wrap(tag.value().replaceAll("\\R", " ")), field, true);
        return Bytes.of(field.array());
    }
}
