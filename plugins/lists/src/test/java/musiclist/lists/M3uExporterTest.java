package musiclist.lists;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import musiclist.api.Album;
import musiclist.api.ExportRequest;
import musiclist.api.MusicList;
import musiclist.api.Options;
import musiclist.api.Track;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.condition.OS;

class M3uExporterTest {
    private static final Path FOLDER = Path.of(System.getProperty("java.io.tmpdir"));
    private static final String NOT_IN_A_NAME = OS.WINDOWS.isCurrentOs() ? "[/<>:\"|?*\\\\\\p{Cntrl}]" : "/";

    @Property(seed = "1", tries = 500)
    void anyNameGivesOneEntryThatLeadsToItsFile(
            @ForAll(supplier = MarkupTexts.class) String text, @ForAll boolean relative) throws IOException {
        Path file = FOLDER.resolve(text.replaceAll(NOT_IN_A_NAME, "_") + "x");
        Track track = new Track("k", null, null, text, text, null, null, null, null, null, null, 0, null, file);
        Album album = new Album(
                SampleAlbums.OWLS,
                "k",
                text,
                null,
                text,
                null,
                Options.NONE,
                List.of(),
                List.of(),
                0,
                1,
                Instant.EPOCH,
                List.of(track));
        ByteArrayOutputStream out = new ByteArrayOutputStream();

        new M3uExporter()
                .export(
                        new MusicList(
                                text,
                                List.of(SampleAlbums.OWLS),
                                List.of(album),
                                new MusicList.Totals(1, 1, 0, 0),
                                true,
                                false),
                        new ExportRequest(Map.of("paths", relative ? "relative" : "absolute"), FOLDER),
                        out);

        List<String> lines = List.of(out.toString(UTF_8).split("\\R"));
        assertThat(lines).hasSize(4).filteredOn(line -> line.startsWith("#")).hasSize(3);
        String entry = lines.get(3).strip();
        Path found = entry.matches("[a-z]+:.*") ? Path.of(URI.create(entry)) : FOLDER.resolve(entry);
        assertThat(found.normalize()).isEqualTo(file);
    }
}
