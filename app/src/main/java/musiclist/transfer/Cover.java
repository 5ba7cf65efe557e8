package musiclist.transfer;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import musiclist.ffmpeg.Ffmpeg;
import musiclist.report.Monitor;
import musiclist.tagging.block.Bytes;
import musiclist.tagging.block.Picture;

/** The front cover of a conversion, on its way into and out of ffmpeg. */
record Cover(Picture picture) {
    /** A cover that is cut short still shows in part, so it is carried over as it is. */
    static Cover of(byte[] content) throws IOException {
        Picture picture = new Picture(Picture.FRONT, "", Bytes.of(content));
        if (!picture.isJpegOrPng()) {
            throw new IOException("it is neither JPEG nor PNG");
        }
        return new Cover(picture);
    }

    /** Takes the front cover out of an audio file, or else its first picture. */
    static Cover embeddedIn(Path file, Ffmpeg ffmpeg, Monitor monitor) throws IOException {
        try {
            return extract(file, "0:m:comment:Cover (front)", ffmpeg, monitor);
        } catch (IOException e) {
            return extract(file, "0:v:0", ffmpeg, monitor);
        }
    }

    private static Cover extract(Path file, String stream, Ffmpeg ffmpeg, Monitor monitor) throws IOException {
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
        return List.of(
                "-f",
                picture.extension().equals("png") ? "png_pipe" : "jpeg_pipe",
                "-i",
                "file:" + scratch.write(picture.image().toArray()));
    }
}
