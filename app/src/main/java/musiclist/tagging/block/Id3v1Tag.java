package musiclist.tagging.block;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.util.List;
import java.util.stream.IntStream;
import musiclist.api.Tag;
import musiclist.audio.TagNames;
import musiclist.audio.id3.Genres;
import musiclist.audio.id3.Id3v1;
import musiclist.audio.source.MemorySource;
import musiclist.audio.source.TagText;

/** Makes and reads the 128 bytes of an ID3v1.1 tag. */
public final class Id3v1Tag {
    private static final int NO_GENRE = 255;

    private Id3v1Tag() {}

    /** Cuts each value to its field. A letter that the code page lacks becomes a question mark. */
    public static Bytes of(List<Tag> tags, Charset codePage) {
        int number = TagText.number(
                first(tags, "TRACKNUMBER").value().replaceFirst("/.*", "").strip());
        String genre = first(tags, "GENRE").value();
        return Bytes.join(
                Bytes.latin1("TAG"),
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
    public static List<Tag> read(Bytes tag) throws IOException {
        return tag.size() == 0
                ? List.of()
                : Id3v1.read(new MemorySource(ByteBuffer.wrap(tag.toArray())), 0).tags().stream()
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
