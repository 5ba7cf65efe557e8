package musiclist.audio.ape;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import musiclist.api.Tag;
import musiclist.audio.block.Block;
import musiclist.audio.block.Bytes;
import musiclist.audio.block.Dialect;
import musiclist.audio.block.Item;
import musiclist.audio.block.Picture;
import musiclist.audio.block.Refusal;
import musiclist.audio.names.TagNames;
import musiclist.audio.source.Findings;

/** The items of an APE tag behind the audio. */
public final class ApeItems implements Dialect {
    private static final ApeItems DIALECT = new ApeItems();
    private static final String MAGIC = "APETAGEX";
    private static final String FRONT_COVER = "Cover Art (Front)";
    private static final int BINARY = 2;
    private static final int SIZE_AT = 12;

    private ApeItems() {}

    /** Reads a whole tag, with its footer and any header. */
    public static Block parse(Bytes tag) {
        int start = headerOf(tag).size();
        List<Item> items = new ArrayList<>();
        Bytes rest = tag.slice(start, (long) tag.size() - start - ApeTag.FOOTER);
        while (!rest.isZeros()) {
            if (items.size() == Findings.MAX_ITEMS) {
                throw new Refusal("it has more than " + Findings.MAX_ITEMS + " tags");
            }
            Item item = item(rest);
            items.add(item);
            rest = rest.from(item.raw().size());
        }
        return new Block(DIALECT, items);
    }

    /** Returns a tag with other items. */
    public static Bytes write(Bytes tag, Block next) {
        Bytes sizes = Bytes.join(
                Bytes.little((long) next.raw().size() + ApeTag.FOOTER, 4),
                Bytes.little(next.items().size(), 4));
        Bytes header = headerOf(tag);
        return Bytes.join(
                header.size() == 0 ? header : header.patched(SIZE_AT, sizes),
                next.raw(),
                tag.from((long) tag.size() - ApeTag.FOOTER).patched(SIZE_AT, sizes));
    }

    @Override
    public List<Item> encode(String name, List<Tag> values, List<Item> replaced) {
        String key = TagNames.APE.idOf(name).orElse(name);
        String spelled = replaced.stream()
                .map(Item::id)
                .filter(key::equalsIgnoreCase)
                .findFirst()
                .orElse(key);
        return List.of(
                item(spelled, 0, Bytes.of(String.join("\0", Block.texts(values)).getBytes(UTF_8))));
    }

    @Override
    public Item encode(Picture picture, List<Picture> others) {
        Bytes file = Bytes.latin1("cover." + picture.extension() + "\0");
        return item(FRONT_COVER, BINARY, Bytes.join(file, picture.image()));
    }

    private static Bytes headerOf(Bytes tag) {
        return tag.size() > ApeTag.FOOTER && tag.startsWith(MAGIC) ? tag.slice(0, ApeTag.FOOTER) : Bytes.NONE;
    }

    private static Item item(String key, int flags, Bytes value) {
        return item(Bytes.join(Bytes.little(value.size(), 4), Bytes.little(flags, 4), Bytes.latin1(key + "\0"), value));
    }

    /** Reads the item with which the bytes begin. */
    private static Item item(Bytes bytes) {
        String key = bytes.slice(8, bytes.from(8).indexOf(0)).text();
        Bytes value = bytes.slice(9L + key.length(), bytes.littleAt(0, 4));
        Bytes raw = bytes.slice(0, 9L + key.length() + value.size());
        if (key.regionMatches(true, 0, "Cover Art", 0, 9) && value.indexOf(0) < value.size()) {
            int role = key.equalsIgnoreCase(FRONT_COVER)
                    ? Picture.FRONT
                    : key.equalsIgnoreCase("Cover Art (Back)") ? Picture.BACK : Picture.OTHER;
            return Item.ofPicture(key, new Picture(role, "", value.from(value.indexOf(0) + 1L)), raw);
        }
        if ((bytes.at(4) & BINARY) != 0) {
            return Item.opaque(key, raw);
        }
        List<Tag> values = new ArrayList<>();
        for (Bytes rest = value; rest.size() > 0; rest = rest.from(Math.min(rest.size(), rest.indexOf(0) + 1))) {
            values.add(rest.slice(0, rest.indexOf(0)).utf8(key));
        }
        return Item.ofText(key, TagNames.APE.nameOf(key).orElse(key), values, raw);
    }
}
