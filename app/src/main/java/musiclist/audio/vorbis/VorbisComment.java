package musiclist.audio.vorbis;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import musiclist.api.AudioSource;
import musiclist.api.DamagedAudioException;
import musiclist.api.Tag;
import musiclist.api.TagBlock;
import musiclist.audio.source.Findings;
import musiclist.audio.source.InspectionData;
import musiclist.audio.source.KnownProblem;
import musiclist.audio.source.PictureHeader;
import musiclist.audio.source.Ranges;
import musiclist.audio.source.TagText;

/** Reads the tags of FLAC and of the codecs in Ogg. */
public final class VorbisComment {
    static final String PICTURE_FIELD = "METADATA_BLOCK_PICTURE";

    private static final int MAX_NAME = 128;
    private static final int LONGEST_HEAD = 4096;

    private VorbisComment() {}

    /** Reads the block in a range without loading its pictures. Damage ends it, and is noted. */
    public static TagBlock read(AudioSource source, long from, long end, Findings found) throws IOException {
        List<Tag> tags = new ArrayList<>();
        boolean cover = false;
        try {
            long at = from + 4 + sizeAt(source, from, end);
            InspectionData inspection = found.inspection();
            if (inspection != null) {
                ByteBuffer vendor = Ranges.upTo(source, from + 4, LONGEST_HEAD, at);
                inspection.vendor(TagText.decode(vendor, 0, vendor.limit(), UTF_8));
            }
            long count = Math.min(sizeAt(source, at, end), Findings.MAX_ITEMS);
            at += 4;
            for (int index = 0; index < count; index++) {
                long size = sizeAt(source, at, end);
                cover |= readField(source, at + 4, size, tags, found);
                at += 4 + size;
            }
        } catch (DamagedAudioException e) {
            found.problem(KnownProblem.incomplete("the Vorbis comment block"));
        }
        return new TagBlock("Vorbis comment", tags, cover);
    }

    public static boolean isPictureName(String name) {
        return name.equalsIgnoreCase(PICTURE_FIELD) || name.equalsIgnoreCase("COVERART");
    }

    /** Returns whether the field is a picture. */
    private static boolean readField(AudioSource source, long at, long size, List<Tag> tags, Findings found)
            throws IOException {
        ByteBuffer head = source.read(at, (int) Math.min(size, MAX_NAME));
        int equals = TagText.indexOf(head, '=', 0, head.limit());
        if (equals == head.limit()) {
            return false;
        }
        String name = TagText.latin1(head, 0, equals);
        if (isPictureName(name)) {
            InspectionData inspection = found.inspection();
            if (inspection != null) {
                tags.add(picture(
                        name,
                        Ranges.upTo(source, at + equals + 1, LONGEST_HEAD, at + size),
                        size - equals - 1,
                        inspection));
            }
            return true;
        }
        if (found.admits(name, size - equals - 1)) {
            tags.add(TagText.utf8(name, size <= MAX_NAME ? head : source.read(at, (int) size), equals + 1, (int) size));
        }
        return false;
    }

    /** Takes the beginning of a value in Base64. */
    private static Tag picture(String name, ByteBuffer head, long size, InspectionData inspection) {
        PictureHeader header;
        try {
            header = PictureHeader.of(Base64.getDecoder().decode(head));
        } catch (IllegalArgumentException e) {
            header = null;
        }
        return header == null
                ? inspection.binary(name, "", size)
                : inspection.binary(
                        name,
                        PictureHeader.describe(header.type(), header.mime(), header.description()),
                        header.bytes());
    }

    private static long sizeAt(AudioSource source, long at, long end) throws IOException {
        long size = Ranges.u32(Ranges.little(source, at, 4), 0);
        if (size > end - at - 4) {
            throw new DamagedAudioException("a size is larger than its block");
        }
        return size;
    }
}
