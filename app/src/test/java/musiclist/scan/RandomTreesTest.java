package musiclist.scan;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import musiclist.testing.Json;
import musiclist.testing.LibraryFixture;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds for any tree of folders, whatever they are classified as. */
class RandomTreesTest extends LibraryFixture {
    private static final List<String> FOLDERS = List.of(
            "Tern",
            "Skua [NL]",
            "T",
            "Jazz",
            "Live",
            "Music",
            "Compilations",
            "1977",
            "1977-05-08, Old Mill [AUD]",
            "Tern - Low Tide (1997)",
            "Skua - Cliff",
            "gd1977-05-08.sbd",
            "zq1978-01-02",
            "CD1",
            "CD2",
            "Pier Disc 1",
            "Part 1",
            "Part 2",
            "FLAC",
            "Artwork",
            "Bonus",
            "VIDEO_TS");
    private static final List<String> SIDE_FILES =
            List.of("artist.ini", "album.ini", "info.txt", "Pier.zip", "show.mkv");
    private static final List<String> TAGS =
            List.of("COMMENT=x", "ARTIST=Tern", "ARTIST=Auk", "ALBUM=Pier", "ALBUM=Cliff");
    private static final List<String> LAYOUTS = List.of("album", "artist/album", "*/artist/album", "artist/*/album");

    static IntStream seeds() {
        return IntStream.range(0, 30);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyAudioFileIsInOneAlbumAndARescanChangesNothing(int seed) {
        Random random = new Random(new Random(seed).nextLong());
        List<String> files = new ArrayList<>();
        fill("", 0, random, files);
        String stated = oneOf(LAYOUTS, random);
        for (String layout : List.of("auto", stated, "auto")) {
            ml.run("scan", "music", "--layout", layout);
            JsonNode albums = ml.json("find");
            assertThat(filesOf(albums)).as(layout).containsExactlyInAnyOrderElementsOf(files);
            assertThat(Json.row(scan(), "added", "changed", "removed"))
                    .as("%s of %s", layout, files)
                    .isEqualTo("0|0|0");
            assertThat(ml.json("find")).as(layout).isEqualTo(albums);
        }
    }

    private void fill(String folder, int depth, Random random, List<String> files) {
        Set<String> children = new TreeSet<>();
        for (int left = depth == 0 ? 1 + random.nextInt(4) : random.nextInt(5 - depth); left > 0; left--) {
            children.add(oneOf(FOLDERS, random));
        }
        if (children.isEmpty() || random.nextInt(5) == 0) {
            for (int left = 1 + random.nextInt(2); left > 0; left--) {
                files.add(flac(folder + left + ".flac", 1, oneOf(TAGS, random)).toString());
            }
        }
        if (random.nextInt(4) == 0) {
            ml.write(folder + oneOf(SIDE_FILES, random), "; text");
        }
        children.forEach(child -> fill(folder + child + "/", depth + 1, random, files));
    }

    private static List<String> filesOf(JsonNode albums) {
        List<String> files = new ArrayList<>();
        for (JsonNode album : albums) {
            Path folder = Path.of(album.get("path").asText());
            album.get("tracks")
                    .forEach(track ->
                            files.add(folder.resolve(track.get("key").asText()).toString()));
        }
        return files;
    }

    private static String oneOf(List<String> values, Random random) {
        return values.get(random.nextInt(values.size()));
    }
}
