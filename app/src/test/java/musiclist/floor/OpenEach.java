package musiclist.floor;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The floor of a first scan, for scripts/bench: on all cores, open each file of a library and read 4 KB. */
public final class OpenEach {
    private OpenEach() {}

    public static void main(String[] arguments) throws IOException {
        try (Stream<Path> artists = Files.list(Path.of(arguments[0]))) {
            System.out.println(artists.toList().parallelStream()
                    .mapToLong(OpenEach::readAll)
                    .sum());
        }
    }

    private static long readAll(Path artist) {
        ByteBuffer buffer = ByteBuffer.allocate(4096);
        long bytes = 0;
        try (Stream<Path> files = Files.find(artist, 32, (path, attributes) -> attributes.isRegularFile())) {
            for (Path file : files.toList()) {
                try (FileChannel channel = FileChannel.open(file)) {
                    bytes += channel.read(buffer.clear());
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes;
    }
}
