package musiclist.audio.jaudiotagger;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.UncheckedIOException;
import java.io.UnsupportedEncodingException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Locale;
import org.jaudiotagger.audio.flac.metadatablock.MetadataBlockDataPicture;
import org.jaudiotagger.audio.ogg.util.OggCRCFactory;
import org.jaudiotagger.tag.id3.ID3v24Frame;
import org.jaudiotagger.tag.id3.framebody.AbstractID3v2FrameBody;
import org.jaudiotagger.tag.id3.framebody.FrameBodyAPIC;
import org.jaudiotagger.tag.id3.framebody.FrameBodyCOMM;
import org.jaudiotagger.tag.id3.framebody.FrameBodyPIC;
import org.jaudiotagger.tag.id3.framebody.FrameBodyTIT2;
import org.jaudiotagger.tag.id3.framebody.FrameBodyTXXX;
import org.jaudiotagger.tag.mp4.Mp4TagField;
import org.jaudiotagger.tag.mp4.field.Mp4DiscNoField;
import org.jaudiotagger.tag.mp4.field.Mp4TagCoverField;
import org.jaudiotagger.tag.mp4.field.Mp4TagTextField;
import org.jaudiotagger.tag.mp4.field.Mp4TrackField;
import org.jaudiotagger.tag.vorbiscomment.VorbisCommentTagField;

/**
 * Has jaudiotagger write single fields. Its writers of whole files encode every field anew, so they would alter or drop
 * those that nobody asked to change.
 */
public final class FieldEncoder {

    static {
        Jaudiotagger.prepare();
        OggCRCFactory.init();
    }

    private FieldEncoder() {}

    /** Returns a field with its length in front. */
    public static byte[] vorbisField(String name, String value) {
        try {
            byte[] field = new VorbisCommentTagField(name, value).getRawContent();
            // The library puts the name in capitals.
            byte[] spelled = name.getBytes(ISO_8859_1);
            System.arraycopy(spelled, 0, field, Integer.BYTES, spelled.length);
            return field;
        } catch (UnsupportedEncodingException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static byte[] flacPicture(
            int role, String mediaType, String description, int width, int height, int depth, byte[] image) {
        return new MetadataBlockDataPicture(image, role, mediaType, description, width, height, depth, 0)
                .getBytes()
                .array();
    }

    /** Returns the body of any text frame, since all have the form of the title's. */
    public static byte[] id3Text(int encoding, String text) {
        return bytesOf(new FrameBodyTIT2((byte) encoding, text));
    }

    public static byte[] id3UserText(int encoding, String description, String text) {
        return bytesOf(new FrameBodyTXXX((byte) encoding, description, text));
    }

    /** Returns the body of a comment, or of lyrics, which have the same form. */
    public static byte[] id3Comment(int encoding, String language, String description, String text) {
        return bytesOf(new FrameBodyCOMM((byte) encoding, language, description, text));
    }

    public static byte[] id3Picture(
            int version, int encoding, int role, String mediaType, String description, byte[] image) {
        String format = mediaType.equals("image/jpeg")
                ? "JPG"
                : mediaType.substring(6, 9).toUpperCase(Locale.ROOT);
        return bytesOf(
                version == 2
                        ? new FrameBodyPIC((byte) encoding, format, (byte) role, description, image)
                        : new FrameBodyAPIC((byte) encoding, mediaType, (byte) role, description, image));
    }

    /** Returns a data atom, as do the other methods for MP4. */
    public static byte[] mp4Text(String value) {
        return dataOf(new Mp4TagTextField("©nam", value));
    }

    public static byte[] mp4Track(int number, int total) {
        return dataOf(new Mp4TrackField(number, total));
    }

    public static byte[] mp4Disc(int number, int total) {
        return dataOf(new Mp4DiscNoField(number, total));
    }

    public static byte[] mp4Cover(byte[] image) {
        return dataOf(new Mp4TagCoverField(image));
    }

    /** Returns the checksum of an Ogg page whose own field for it holds zeros. */
    public static int oggChecksum(byte[] page) {
        return ByteBuffer.wrap(OggCRCFactory.computeCRC(page))
                .order(ByteOrder.LITTLE_ENDIAN)
                .getInt();
    }

    private static byte[] bytesOf(AbstractID3v2FrameBody body) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        // Outside a frame, a body ignores the encoding that it was given.
        body.setHeader(new ID3v24Frame());
        body.write(out);
        return out.toByteArray();
    }

    private static byte[] dataOf(Mp4TagField field) {
        try {
            return field.getRawContentDataOnly();
        } catch (UnsupportedEncodingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
