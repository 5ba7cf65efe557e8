package musiclist.audio.mp4;

import static java.nio.charset.StandardCharsets.UTF_16;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import musiclist.api.AudioSource;
import musiclist.api.Tag;
import musiclist.api.TagBlock;
import musiclist.audio.id3.Genres;
import musiclist.audio.source.Findings;
import musiclist.audio.source.Ranges;
import musiclist.audio.source.TagText;
import org.jspecify.annotations.Nullable;

/** The iTunes tags of an MP4 file. */
final class ItemList {
    static final String COVER = "covr";

    private static final int DATA_HEADER = 8;
    static final int UTF8 = 1;
    static final int UTF16 = 2;
    private static final int JPEG = 13;
    private static final int PNG = 14;
    static final int SIGNED = 21;
    private static final int UNSIGNED = 22;

    private final AudioSource source;
    private final Boxes boxes;
    private final Findings found;
    private final List<Tag> tags = new ArrayList<>();
    private boolean cover;

    private ItemList(AudioSource source, Boxes boxes, Findings found) {
        this.source = source;
        this.boxes = boxes;
        this.found = found;
    }

    static TagBlock read(AudioSource source, Boxes boxes, Box movie, Findings found) throws IOException {
        ItemList list = new ItemList(source, boxes, found);
        list.search(movie, 0);
        return new TagBlock("MP4", list.tags, list.cover);
    }

    /** The list belongs in udta/meta, but writers leave out levels and repeat them. */
    private void search(Box parent, int depth) throws IOException {
        List<Box> children = boxes.in(parent);
        for (Box box : children) {
            if (box.type().equals("ilst")) {
                Map<String, String> keys = keys(Boxes.first(children, "keys"));
                for (Box item : boxes.in(box)) {
                    readItem(item, keys.getOrDefault(item.type(), item.type()));
                }
            } else if (depth < 2 && (box.type().equals("udta") || box.type().equals("meta"))) {
                search(box, depth + 1);
            } else if (tags.size() < Findings.MAX_ITEMS) {
                UserData.read(source, box, tags, found);
            }
        }
    }

    /** QuickTime's items have a number from 1 for a type, which stands for a name in this box. */
    private Map<String, String> keys(@Nullable Box table) throws IOException {
        Map<String, String> names = new HashMap<>();
        for (Box key : table == null ? List.<Box>of() : boxes.in(table.body() + 8, table.end())) {
            String type = TagText.latin1(ByteBuffer.allocate(4).putInt(names.size() + 1), 0, 4);
            names.put(type, TagText.legacy("", boxes.head(key, 128), 0, 128).value());
        }
        return names;
    }

    private void readItem(Box item, String key) throws IOException {
        String name = key;
        cover |= name.equals(COVER);
        for (Box part : boxes.in(item)) {
            if (part.type().equals("name") && part.size() > 4) {
                name = TagText.legacy("", boxes.head(part, 128), 4, 128).value();
            } else if (part.type().equals("data") && part.size() > DATA_HEADER && tags.size() < Findings.MAX_ITEMS) {
                readValue(name, part);
            }
        }
    }

    private void readValue(String name, Box data) throws IOException {
        ByteBuffer head = boxes.head(data, 14);
        int type = head.getInt(0);
        long size = data.size() - DATA_HEADER;
        if (type != UTF8 && (name.equals("trkn") || name.equals("disk"))) {
            int total = Ranges.u16(head, 12);
            tags.add(new Tag(
                    name, head.getShort(10) == 0 ? "" : Ranges.u16(head, 10) + (total == 0 ? "" : "/" + total), false));
        } else if (type != UTF8 && name.equals("gnre")) {
            tags.add(new Tag(name, Genres.name(Ranges.u16(head, 8) - 1), false));
        } else if ((type == UTF8 || type == UTF16 || (type == 0 && name.startsWith("©"))) && found.admits(name, size)) {
            ByteBuffer text = source.read(data.body() + DATA_HEADER, (int) size);
            tags.add(
                    type == UTF16
                            ? new Tag(name, TagText.decode(text, 0, text.limit(), UTF_16), false)
                            : TagText.utf8(name, text, 0, text.limit()));
        } else if (size <= Long.BYTES && (type == 0 || type == SIGNED || type == UNSIGNED)) {
            byte[] number = new byte[(int) size];
            source.read(data.body() + DATA_HEADER, number.length).get(number);
            tags.add(new Tag(name, new BigInteger(1, number).toString(), false));
        } else if (found.inspection() != null) {
            tags.add(found.inspection()
                    .binary(name, type == JPEG ? "image/jpeg" : type == PNG ? "image/png" : "", size));
        }
    }
}
