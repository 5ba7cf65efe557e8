package musiclist.base.archive;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;

class ArchivePropertiesTest {
    private static final List<String> KINDS = List.of("zip", "7z", "tar", "gz", "bz2", "xz");

    @Property(seed = "1", tries = 150)
    void anyNamesAreRefusedOrAllKeptInsideTheFolder(
            @ForAll @Size(min = 1, max = 4)
                    List<@Chars({'a', 'A', 'b', '.', '/', '\\', ' ', 'é'}) @StringLength(max = 5) String> starts)
            throws IOException {
        String[] names = starts.stream().map(start -> start + "x").toArray(String[]::new);

        assertThat(unpack(SampleArchives.of("zip", names)))
                .satisfiesAnyOf(
                        contents ->
                                assertThat(contents).singleElement().asString().contains("refused as unsafe"),
                        contents -> assertThat(contents).hasSize(names.length).doesNotHaveDuplicates());
    }

    @Property(seed = "1", tries = 200)
    void aChangedByteIsReportedOrHarmless(
            @ForAll @IntRange(max = 5) int kind, @ForAll @IntRange(max = 4000) int at, @ForAll byte value)
            throws IOException {
        byte[] bytes = SampleArchives.of(KINDS.get(kind), "first", "second");
        // A plain tar protects only its headers.
        bytes[at % (KINDS.get(kind).equals("tar") ? 512 : bytes.length)] = value;

        assertThat(unpack(bytes))
                .satisfiesAnyOf(
                        contents ->
                                assertThat(contents).singleElement().asString().startsWith("cannot unpack"),
                        contents -> assertThat(List.<String>copyOf(contents))
                                .containsExactlyInAnyOrder("content 0", "content 1"));
    }

    /** Returns the contents of the unpacked files, or the failure's message. */
    private static List<String> unpack(byte[] bytes) throws IOException {
        Path folder = Files.createTempDirectory("archive");
        Path into = folder.resolve("into");
        List<String> contents = new ArrayList<>();
        try {
            Archive.open(Files.write(folder.resolve("archive"), bytes)).unpack("", into, () -> {});
        } catch (ArchiveFailure e) {
            contents.add(e.getMessage());
        }
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                if (path.startsWith(into) && Files.isRegularFile(path)) {
                    contents.add(Files.readString(path));
                }
                Files.delete(path);
            }
        }
        return contents;
    }
}
