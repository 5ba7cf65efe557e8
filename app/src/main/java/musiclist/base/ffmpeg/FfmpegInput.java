package musiclist.base.ffmpeg;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * What ffmpeg reads.
 *
 * @param options ffmpeg's options that tell it how to read
 * @param end the position behind the last byte to read, or 0 for the whole file
 */
public record FfmpegInput(Path file, List<String> options, long start, long end) {
    public static FfmpegInput whole(Path file) {
        return new FfmpegInput(file, List.of(), 0, 0);
    }

    public FfmpegInput with(String... more) {
        List<String> all = new ArrayList<>(options);
        all.addAll(List.of(more));
        return new FfmpegInput(file, all, start, end);
    }

    /** Takes the name under which ffmpeg can open the file. */
    String address(Path named) {
        return (end == 0 ? "" : "subfile,,start," + start + ",end," + end + ",,:") + "file:" + named;
    }

    List<String> arguments(Path named) {
        List<String> arguments = new ArrayList<>(options);
        arguments.addAll(List.of("-protocol_whitelist", end == 0 ? "file" : "file,subfile", "-i", address(named)));
        return arguments;
    }
}
