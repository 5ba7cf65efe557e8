package musiclist.audio.id3;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import musiclist.api.Tag;
import musiclist.audio.source.InspectionData;
import musiclist.audio.source.PictureHeader;
import musiclist.audio.source.Ranges;
import musiclist.audio.source.TagText;

/** The ID3v2 frames that are not plain text: comments, lyrics, addresses, pictures and binary data. */
final class OtherFrames {
    private static final Charset[] ENCODINGS = {ISO_8859_1, UTF_16, UTF_16BE, UTF_8};

    private OtherFrames() {}

    /** Returns whether all of a frame is needed to show it. Of the others the beginning will do. */
    static boolean holdsText(String id) {
        return id.matches("COMM?|USLT|ULT|IPLS?|GRP1|MVNM|MVIN|W.*");
    }

    /** Returns whether a frame is a comment or lyrics. */
    static boolean isRemark(String id) {
        return id.equals("COMM") || id.equals("COM") || id.equals("USLT") || id.equals("ULT");
    }

    static boolean canBeRemark(ByteBuffer body) {
        return body.limit() > 4 && Ranges.u8(body, 0) < ENCODINGS.length;
    }

    /** Takes the size of the whole frame, of which the body may be only the beginning. */
    static void read(String id, ByteBuffer body, long size, List<Tag> tags, InspectionData inspection) {
        int end = body.limit();
        boolean encoded = end > 4 && Ranges.u8(body, 0) < ENCODINGS.length;
        if (isRemark(id) && canBeRemark(body)) {
            readRemark(id, body, tags);
        } else if (encoded && id.matches("WXXX?")) {
            int stop = textEnd(body, 1);
            tags.add(TagText.legacy(id + ":" + text(body, 1, stop), body, behind(body, stop), end));
        } else if (id.startsWith("W")) {
            tags.add(TagText.legacy(id, body, 0, end));
        } else if (holdsText(id)) {
            Id3Text.read(id, body, tags);
        } else if (encoded && id.matches("APIC|PIC")) {
            tags.add(picture(id, body, size, inspection));
        } else if (id.matches("PRIV|UFID?|POPM?")) {
            tags.add(owned(id, body, size, inspection));
        } else {
            tags.add(inspection.binary(id, "", size));
        }
    }

    /** Without its language, a remark has the form of a free-form text frame. It is named like COMM:description:eng. */
    static void readRemark(String id, ByteBuffer body, List<Tag> tags) {
        String language = TagText.legacy("", body, 1, 4).value();
        ByteBuffer rest = ByteBuffer.allocate(body.limit() - 3)
                .put(body.get(0))
                .put(body.slice(4, body.limit() - 4))
                .flip();
        List<Tag> values = new ArrayList<>();
        Id3Text.read("TXXX", rest, values);
        for (Tag value : values) {
            tags.add(new Tag(
                    id + value.name().substring("TXXX".length()) + ":" + language, value.value(), value.legacy()));
        }
    }

    private static Tag picture(String id, ByteBuffer body, long size, InspectionData inspection) {
        // Version 2.2 has three letters in place of a MIME type.
        int mimeEnd = id.equals("PIC") ? 4 : TagText.indexOf(body, 0, 1, body.limit());
        int typeAt = id.equals("PIC") ? mimeEnd : mimeEnd + 1;
        if (typeAt >= body.limit()) {
            return inspection.binary(id, "", size);
        }
        int stop = textEnd(body, typeAt + 1);
        String description = PictureHeader.describe(
                Ranges.u8(body, typeAt), TagText.latin1(body, 1, mimeEnd), text(body, typeAt + 1, stop));
        return inspection.binary(id, description, Math.max(0, size - behind(body, stop)));
    }

    /** These frames start with their owner. A rating follows as a number, and an identifier is mostly text. */
    private static Tag owned(String id, ByteBuffer body, long size, InspectionData inspection) {
        int stop = TagText.indexOf(body, 0, 0, body.limit());
        String name = id + ":" + TagText.latin1(body, 0, stop);
        String rest = TagText.latin1(body, Math.min(stop + 1, body.limit()), body.limit());
        if (id.startsWith("POP") && !rest.isEmpty()) {
            return new Tag(name, Integer.toString(rest.charAt(0)), false);
        }
        return id.startsWith("UFI") && rest.matches("[ -~]{1,64}")
                ? new Tag(name, rest, false)
                : inspection.binary(name, "", Math.max(0, size - stop - 1));
    }

    private static String text(ByteBuffer body, int from, int to) {
        return TagText.decode(body, from, to, ENCODINGS[body.get(0)]);
    }

    private static int textEnd(ByteBuffer body, int from) {
        return Id3Text.isWide(body.get(0)) ? Id3Text.wideEnd(body, from) : TagText.indexOf(body, 0, from, body.limit());
    }

    private static int behind(ByteBuffer body, int textEnd) {
        return Math.min(body.limit(), textEnd + (Id3Text.isWide(body.get(0)) ? 2 : 1));
    }
}
