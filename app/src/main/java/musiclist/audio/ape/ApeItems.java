package musiclist.audio.ape;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import musiclist.api.Tag;
import musiclist.audio.block.Bytes;
import musiclist.audio.block.EditableBlock;
import musiclist.audio.block.FileRefusedException;
import musiclist.audio.block.Picture;
import musiclist.audio.block.TagFormat;
import musiclist.audio.block.TagItem;
import musiclist.audio.names.TagNames;
import musiclist.audio.source.Findings;

/** The items of an APE tag behind the audio. */
public final class ApeItems implements TagFormat {
    private static final ApeItems FORMAT = new ApeItems();
    private static final String FRONT_COVER = "Cover Art (Front)";
    private static final int SIZE_AT = 12;

    private ApeItems() {}

    /** Reads a whole tag, with its footer and any header. */
    public static EditableBlock parse(Bytes tag) {
        int start = headerOf(tag).size();
        List<TagItem> items = new ArrayList<>();
        Bytes rest = tag.slice(start, (long) tag.size() - start - ApeTag.FOOTER);
        while (!rest.isZeros()) {
            if (items.size() == Findings.MAX_ITEMS) {
                throw new FileRefusedException("it has more than " + Findings.MAX_ITEMS + " tags");
            }
            TagItem item = item(rest);
            items.add(item);
            rest = rest.from(item.raw().size());
        }
        return new EditableBlock(FORMAT, items);
    }

    /** Returns a tag with other items. */
    public static Bytes write(Bytes tag, EditableBlock next) {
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
    public List<TagItem> encode(String name, List<Tag> values, List<TagItem> replaced) {
        String key = TagNames.APE.idOf(name).orElse(name);
        String spelled = replaced.stream()
                .map(TagItem::id)
                .filter(key::equalsIgnoreCase)
                .findFirst()
                .orElse(key);
        return List.of(item(
                spelled,
                0,
                Bytes.of(String.join("\0", EditableBlock.texts(values)).getBytes(UTF_8))));
    }

    @Override
    public TagItem encode(Picture picture, List<Picture> others) {
        Bytes file = Bytes.latin1("cover." + picture.extension() + "\0");
        return item(FRONT_COVER, ApeItem.BINARY, Bytes.join(file, picture.image()));
    }

    private static Bytes headerOf(Bytes tag) {
        return tag.size() > ApeTag.FOOTER && tag.startsWith(ApeTag.MAGIC) ? tag.slice(0, ApeTag.FOOTER) : Bytes.NONE;
    }

    private static TagItem item(String key, int flags, Bytes value) {
        return item(Bytes.join(Bytes.little(value.size(), 4), Bytes.little(flags, 4), Bytes.latin1(key + "\0"), value));
    }

    /** Reads the item with which the bytes begin. */
    private static TagItem item(Bytes bytes) {
        String key = bytes.slice(8, bytes.from(8).indexOf(0)).text();
        Bytes value = bytes.slice(9L + key.length(), bytes.littleAt(0, 4));
        Bytes raw = bytes.slice(0, 9L + key.length() + value.size());
        if (ApeItem.isPictureName(key) && value.indexOf(0) < value.size()) {
            int role = key.equalsIgnoreCase(FRONT_COVER)
                    ? Picture.FRONT
                    : key.equalsIgnoreCase("Cover Art (Back)") ? Picture.BACK : Picture.OTHER;
            return TagItem.ofPicture(key, new Picture(role, "", value.from(value.indexOf(0) + 1L)), raw);
        }
        if ((bytes.at(4) & ApeItem.BINARY) != 0) {
            return TagItem.opaque(key, raw);
        }
        List<Tag> values = new ArrayList<>();
        for (Bytes rest = value; rest.size() > 0; rest = rest.from(Math.min(rest.size(), rest.indexOf(0) + 1))) {
            values.add(rest.slice(0, rest.indexOf(0)).utf8(key));
        }
        return TagItem.ofText(key, TagNames.APE.nameOf(key).orElse(key), values, raw);
    }
}
