package musiclist.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.Map;

/** Writes silence in 44.1 kHz, stereo and 16 bits, with tags given as {@code NAME=value}. */
public final class AudioFiles {
    private static final int RATE = 44100;
    private static final int BLOCK = 4096;
    private static final int MP3_FRAME = 104;
    private static final Map<String, String> ID3_NAMES = Map.of(
            "TITLE",
            "TIT2",
            "ARTIST",
            "TPE1",
            "ALBUMARTIST",
            "TPE2",
            "ALBUM",
            "TALB",
            "DATE",
            "TDRC",
            "TRACKNUMBER",
            "TRCK",
            "DISCNUMBER",
            "TPOS",
            "GENRE",
            "TCON");

    private AudioFiles() {}

    /** Writes FLAC with its true MD5, so that files of equal length hold equal audio. */
    public static Path flac(Path file, double seconds, String... tags) {
        long samples = Math.round(seconds * RATE);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.writeBytes("fLaC".getBytes(UTF_8));
        out.writeBytes(ByteBuffer.allocate(38)
                .putInt(34)
                .putShort((short) BLOCK)
                .putShort((short) BLOCK)
                .put(new byte[6])
                .putLong((long) RATE << 44 | 1L << 41 | 15L << 36 | samples)
                .put(md5OfZeros(samples * 4))
                .array());
        byte[] comment = vorbisComment(tags);
        out.writeBytes(
                ByteBuffer.allocate(4).putInt(0x84 << 24 | comment.length).array());
        out.writeBytes(comment);
        for (long at = 0; at < samples; at += BLOCK) {
            out.writeBytes(flacFrame((int) (at / BLOCK), (int) Math.min(BLOCK, samples - at)));
        }
        return write(file, out.toByteArray());
    }

    /** Writes MP3 with an Info header and, if there are tags, ID3v2.4. The length is exact to a frame of 26 ms. */
    public static Path mp3(Path file, double seconds, String... tags) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        if (tags.length > 0) {
            out.writeBytes(id3(tags));
        }
        int frames = (int) Math.max(1, Math.round(seconds * RATE / 1152));
        byte[] silence = ByteBuffer.allocate(MP3_FRAME).putInt(0xFFFB1000).array();
        out.writeBytes(ByteBuffer.wrap(silence.clone())
                .position(36)
                .put("Info".getBytes(UTF_8))
                .putInt(3)
                .putInt(frames)
                .putInt((frames + 1) * MP3_FRAME)
                .array());
        for (int frame = 0; frame < frames; frame++) {
            out.writeBytes(silence);
        }
        return write(file, out.toByteArray());
    }

    private static byte[] id3(String... tags) {
        ByteArrayOutputStream frames = new ByteArrayOutputStream();
        for (String tag : tags) {
            String[] parts = tag.split("=", 2);
            String id = ID3_NAMES.getOrDefault(parts[0], "TXXX");
            byte[] body = ("\3" + (id.equals("TXXX") ? parts[0] + "\0" : "") + parts[1]).getBytes(UTF_8);
            frames.writeBytes(ByteBuffer.allocate(10)
                    .put(id.getBytes(UTF_8))
                    .putInt(syncSafe(body.length))
                    .array());
            frames.writeBytes(body);
        }
        return ByteBuffer.allocate(10 + frames.size())
                .put("ID3\4\0\0".getBytes(UTF_8))
                .putInt(syncSafe(frames.size()))
                .put(frames.toByteArray())
                .array();
    }

    /** Returns a size as ID3v2 stores it, with seven bits in each byte. */
    public static int syncSafe(int size) {
        return (size & 0x7F) | (size << 1 & 0x7F00) | (size << 2 & 0x7F0000) | (size << 3 & 0x7F000000);
    }

    private static byte[] vorbisComment(String... tags) {
        int size = 8
                + Arrays.stream(tags)
                        .mapToInt(tag -> 4 + tag.getBytes(UTF_8).length)
                        .sum();
        ByteBuffer block = ByteBuffer.allocate(size)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(0)
                .putInt(tags.length);
        for (String tag : tags) {
            block.putInt(tag.getBytes(UTF_8).length).put(tag.getBytes(UTF_8));
        }
        return block.array();
    }

    private static byte[] flacFrame(int number, int samples) {
        ByteBuffer frame = ByteBuffer.allocate(24).putInt(0xFFF87918);
        // The number is coded like UTF-8, but surrogates are allowed.
        int more = number < 0x80 ? 0 : number < 0x800 ? 1 : number < 0x10000 ? 2 : 3;
        frame.put((byte) (more == 0 ? number : 0xFF80 >> more | number >> (6 * more)));
        for (int shift = 6 * (more - 1); shift >= 0; shift -= 6) {
            frame.put((byte) (0x80 | (number >> shift & 0x3F)));
        }
        frame.putShort((short) (samples - 1));
        frame.put((byte) crc(frame, 0x07, 8)).put(new byte[6]);
        frame.putShort((short) crc(frame, 0x8005, 16));
        return Arrays.copyOf(frame.array(), frame.position());
    }

    private static int crc(ByteBuffer written, int polynomial, int bits) {
        int crc = 0;
        for (int at = 0; at < written.position(); at++) {
            crc ^= (written.get(at) & 0xFF) << (bits - 8);
            for (int bit = 0; bit < 8; bit++) {
                crc = (crc >> (bits - 1) != 0 ? crc << 1 ^ polynomial : crc << 1) & ((1 << bits) - 1);
            }
        }
        return crc;
    }

    private static byte[] md5OfZeros(long count) {
        try {
            MessageDigest md5 = MessageDigest.getInstance("MD5");
            byte[] zeros = new byte[1 << 16];
            for (long left = count; left > 0; left -= zeros.length) {
                md5.update(zeros, 0, (int) Math.min(left, zeros.length));
            }
            return md5.digest();
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Path write(Path file, byte[] bytes) {
        try {
            Files.createDirectories(file.toAbsolutePath().getParent());
            return Files.write(file, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
