package musiclist.lists;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import musiclist.api.Album;
import musiclist.api.ListExporter;
import org.junit.jupiter.api.Test;

/** A track's artist is named only where it differs from the album's. */
class TrackArtistsTest {
    private static final Album WITH_GUEST = SampleAlbums.show("T", Map.of(), Map.of(), "OWLS", "Tom\nWeir", " ", null);

    @Test
    void listsForPeopleNameItAfterTheTitle() throws IOException {
        for (ListExporter exporter : List.of(new TextExporter(), new MarkdownExporter(), new BbcodeExporter())) {
            assertThat(SampleAlbums.export(exporter, true, true, WITH_GUEST))
                    .contains("Song – Tom Weir")
                    .containsOnlyOnce("–");
        }
    }

    @Test
    void csvGainsAColumnOnlyIfATrackNeedsIt() throws IOException {
        Map<String, String> settings = Map.of("columns", "title", "plain", "true");

        assertThat(SampleAlbums.export(
                                new CsvExporter(), settings, true, true, WITH_GUEST, SampleAlbums.archive("ZIP", 1))
                        .lines())
                .containsExactly(
                        "Title,Disc,Track,Track title,Track length,Track artist",
                        "T,1,1,Song,00:01:00,",
                        "T,1,2,Song,00:01:00,Tom Weir",
                        "T,1,3,Song,00:01:00,",
                        "T,1,4,Song,00:01:00,",
                        "Packed,,,,,");
        assertThat(SampleAlbums.export(
                        new CsvExporter(), true, true, SampleAlbums.show("T", Map.of(), Map.of(), "owls")))
                .doesNotContain("Track artist");
    }

    @Test
    void aPlaylistNamesItInPlaceOfTheAlbums() throws IOException {
        assertThat(SampleAlbums.export(new M3uExporter(), true, true, WITH_GUEST)
                        .lines())
                .filteredOn(line -> line.startsWith("#EXTINF"))
                .map(line -> line.substring(line.indexOf(',') + 1))
                .containsExactly("Owls - Song", "Tom Weir - Song", "Owls - Song", "Owls - Song");
    }
}
