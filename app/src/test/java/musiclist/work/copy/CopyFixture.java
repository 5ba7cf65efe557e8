package musiclist.work.copy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import musiclist.base.text.FileNames;
import musiclist.testing.Json;
import musiclist.testing.LibraryFixture;
import musiclist.testing.Ml;

/** Copies into the folder "out", and tells what is there. */
abstract class CopyFixture extends LibraryFixture {
    final Path out(String name) {
        return ml.folder().resolve("out").resolve(name);
    }

    final Ml.Result copy(int status, String... arguments) {
        return ml.run(
                status,
                Stream.concat(Stream.of("copy", "--to", "out"), Stream.of(arguments))
                        .toArray(String[]::new));
    }

    final Ml.Result copy(String... arguments) {
        return copy(0, arguments);
    }

    /** Returns the raw paths of all files in it, hidden ones too. */
    final List<String> copies() throws IOException {
        if (!Files.exists(out(""))) {
            return List.of();
        }
        try (Stream<Path> files = Files.walk(out(""))) {
            return files.filter(file -> !Files.isDirectory(file))
                    .map(file -> FileNames.below(out(""), file))
                    .sorted()
                    .toList();
        }
    }

    static List<String> statuses(Ml.Result result) {
        return Json.rows(result.json().get("files"), "status");
    }
}
