package musiclist.audio;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collections;
import java.util.zip.DeflaterInputStream;
import musiclist.testing.AudioFiles;

/** Builds the parts of audio files. A string stands for its Latin-1 bytes. */
final class Bytes {
    private Bytes() {}

    static byte[] of(Object... parts) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        for (Object part : parts) {
            out.writeBytes(part instanceof String text ? text.getBytes(ISO_8859_1) : (byte[]) part);
        }
        return out.toByteArray();
    }

    static byte[] big(long value, int size) {
        return Arrays.copyOfRange(ByteBuffer.allocate(8).putLong(value).array(), 8 - size, 8);
    }

    static byte[] little(long value, int size) {
        return Arrays.copyOf(big(Long.reverseBytes(value), 8), size);
    }

    static byte[] padded(String text, int size) {
        return Arrays.copyOf(of(text), size);
    }

    static byte[] id3(int version, int flags, Object... frames) {
        byte[] body = of(frames);
        return of("ID3", big(version, 1), "\0", big(flags, 1), big(AudioFiles.syncSafe(body.length), 4), body);
    }

    /** A frame with a plain size, which version 2.4 shares only below 128 bytes. */
    static byte[] frame(String id, int flags, Object... content) {
        byte[] body = of(content);
        return id.length() == 3 ? of(id, big(body.length, 3), body) : of(id, big(body.length, 4), big(flags, 2), body);
    }

    static byte[] id3v1(String title, String album, int track, int genre) {
        return of(
                "TAG",
                padded(title, 30),
                new byte[30],
                padded(album, 30),
                "1999",
                new byte[29],
                big(track, 1),
                big(genre, 1));
    }

    static byte[] ape(String name, String value) {
        byte[] text = value.getBytes(UTF_8);
        byte[] item = of(little(text.length, 4), new byte[4], name, "\0", text);
        return of(item, "APETAGEX", little(2000, 4), little(item.length + 32, 4), little(1, 4), new byte[12]);
    }

    /** MP3 at a constant 128 kbit/s and 48 kHz, 24 ms a frame. */
    static byte[] mpeg(int frames) {
        return frames(0xFFFB9400, 384, frames);
    }

    static byte[] frames(int header, int size, int count) {
        return of(
                Collections.nCopies(count, Arrays.copyOf(big(header, 4), size)).toArray());
    }

    static byte[] deflated(String text) throws IOException {
        return new DeflaterInputStream(new ByteArrayInputStream(of(text))).readAllBytes();
    }

    static byte[] riff(String id, Object... content) {
        byte[] body = of(content);
        return of(id, little(body.length, 4), body, new byte[body.length % 2]);
    }

    /** The format chunk of 8 kHz mono with 16 bits. */
    static byte[] wavFormat() {
        return riff("fmt ", little(1, 2), little(1, 2), little(8000, 4), little(16000, 4), little(2, 2), little(16, 2));
    }

    /** A tenth of a second in stereo. */
    static byte[] dsf(byte[] tag) {
        int audio = 2 * 9 * 4096;
        return of(
                "DSD ",
                little(28, 8),
                little(92 + audio + tag.length, 8),
                little(92 + audio, 8),
                "fmt ",
                little(52, 8),
                little(1, 4),
                little(0, 4),
                little(2, 4),
                little(2, 4),
                little(2822400, 4),
                little(1, 4),
                little(282240, 8),
                little(4096, 8),
                "data",
                little(12 + audio, 8),
                new byte[audio],
                tag);
    }

    static byte[] dff(Object... chunks) {
        byte[] properties =
                dffChunk("PROP", "SND ", dffChunk("FS  ", big(2822400, 4)), dffChunk("CHNL", big(2, 2), "SLFTSRGT"));
        return dffChunk("FRM8", "DSD ", dffChunk("FVER", big(0x01050000, 4)), properties, of(chunks));
    }

    static byte[] dffChunk(String id, Object... content) {
        byte[] body = of(content);
        return of(id, big(body.length, 8), body, new byte[body.length % 2]);
    }
}
