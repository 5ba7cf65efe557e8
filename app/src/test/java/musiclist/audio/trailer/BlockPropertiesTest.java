package musiclist.audio.trailer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import musiclist.api.Tag;
import musiclist.audio.ape.ApeItems;
import musiclist.audio.block.Bytes;
import musiclist.audio.block.EditableBlock;
import musiclist.audio.block.FileRefusedException;
import musiclist.audio.id3.Id3Tag;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** What is written into a tag block is read back from its bytes. */
class BlockPropertiesTest {
    private static final List<String> NAMES = List.of("TITLE", "DATE", "ORIGINALDATE", "LYRICS", "COMMENT", "VENUE");
    private static final String[] PIECES = {"1977", "-05", "-08", "-xx", "T20", " ", "é", "日", "a", "\n"};
    private static final Bytes EMPTY_APE =
            Bytes.join(Bytes.latin1("APETAGEX"), Bytes.little(2000, 4), Bytes.little(32, 4), Bytes.zeros(16));

    @Property(seed = "1", tries = 500)
    void id3AndApeKeepAnyValues(@ForAll long seed) {
        Random random = new Random(seed);
        String name = NAMES.get(random.nextInt(NAMES.size()));
        List<Tag> values = Stream.generate(() -> new Tag(name, text(random), false))
                .limit(1 + random.nextInt(4))
                .toList();
        Id3Tag id3 = Id3Tag.parse(Bytes.join(Bytes.latin1("ID3"), Bytes.big(2 + random.nextInt(3), 1), Bytes.zeros(6)));

        assertThat(Id3Tag.parse(id3.with(id3.block().with(name, values)))
                        .block()
                        .values(name))
                .isEqualTo(values);
        assertThat(ApeItems.parse(ApeItems.write(
                                EMPTY_APE, ApeItems.parse(EMPTY_APE).with(name, values)))
                        .values(name))
                .isEqualTo(values);
    }

    @Property(seed = "2", tries = 500)
    void aDamagedApeOrLyrics3TagIsRefusedOrKeepsItsItems(@ForAll long seed) {
        Random random = new Random(seed);
        EditableBlock title = ApeItems.parse(EMPTY_APE).with("TITLE", List.of(new Tag("TITLE", text(random), false)));
        Bytes ape = damaged(ApeItems.write(EMPTY_APE, title), random);
        Bytes lyrics3 = damaged(Bytes.latin1("LYRICSBEGINETT00003OneEAR00003Two000033LYRICS200"), random);

        keepsItems(ape, ApeItems::parse, block -> ApeItems.write(ape, block));
        keepsItems(lyrics3, Lyrics3Fields::parse, Lyrics3Fields::write);
    }

    private static void keepsItems(
            Bytes tag, Function<Bytes, EditableBlock> parser, Function<EditableBlock, Bytes> writer) {
        EditableBlock block;
        try {
            block = parser.apply(tag);
        } catch (FileRefusedException e) {
            assertThat(e.reason()).contains("wrong size");
            return;
        }
        assertThat(parser.apply(writer.apply(block))).isEqualTo(block);
    }

    private static Bytes damaged(Bytes tag, Random random) {
        return tag.patched(random.nextInt(tag.size()), Bytes.big(random.nextInt(256), 1));
    }

    private static String text(Random random) {
        return random.ints(1 + random.nextInt(4), 0, PIECES.length)
                .mapToObj(at -> PIECES[at])
                .collect(Collectors.joining());
    }
}
