package musiclist.transfer;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import musiclist.ffmpeg.Ffmpeg;
import musiclist.report.Monitor;

/** A front cover, as JPEG or PNG. */
final class Picture {
    private static final int FRONT_COVER = 3;
    /** Width, height, depth and colours, which may be left unstated. */
    private static final int MEASURES = 16;

    private final byte[] content;
    private final boolean png;

    private Picture(byte[] content, boolean png) {
        this.content = content;
        this.png = png;
    }

    static Picture of(byte[] content) throws IOException {
        String start = new String(content, 0, Math.min(4, content.length), ISO_8859_1);
        boolean png = start.equals("\211PNG");
        if (!png && !start.startsWith("\377\330\377")) {
            throw new IOException("it is neither JPEG nor PNG");
        }
        return new Picture(content, png);
    }

    /** Takes the front cover out of an audio file, or else its first picture. */
    static Picture embeddedIn(Path file, Ffmpeg ffmpeg, Monitor monitor) throws IOException {
        try {
            return extract(file, "0:m:comment:Cover (front)", ffmpeg, monitor);
        } catch (IOException e) {
            return extract(file, "0:v:0", ffmpeg, monitor);
        }
    }

    private static Picture extract(Path file, String stream, Ffmpeg ffmpeg, Monitor monitor) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ffmpeg.run(
                file,
                List.of("-map", stream, "-an", "-c", "copy", "-frames:v", "1", "-f", "image2pipe", "pipe:1"),
                out,
                monitor);
        return of(out.toByteArray());
    }

    /** Returns ffmpeg's arguments for reading it. */
    List<String> asInput(Scratch scratch) throws IOException {
        return List.of("-f", png ? "png_pipe" : "jpeg_pipe", "-i", "file:" + scratch.write(content));
    }

    /** Returns the value of METADATA_BLOCK_PICTURE, since ffmpeg itself puts no picture into Ogg. */
    String asComment() {
        byte[] type = (png ? "image/png" : "image/jpeg").getBytes(ISO_8859_1);
        ByteBuffer block = ByteBuffer.allocate(4 * Integer.BYTES + MEASURES + type.length + content.length)
                .putInt(FRONT_COVER)
                .putInt(type.length)
                .put(type)
                .putInt(0)
                .put(new byte[MEASURES])
                .putInt(content.length)
                .put(content);
        return Base64.getEncoder().encodeToString(block.array());
    }
}
