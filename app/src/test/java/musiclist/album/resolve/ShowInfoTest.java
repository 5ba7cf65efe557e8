package musiclist.album.resolve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import musiclist.album.sidefiles.info.InfoText;
import musiclist.api.Fact;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShowInfoTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Low Tide\\The Kites\\Town Hall        | Kites       | The Kites | Town Hall
            Low Tide\\The Kites                   | The Kites   | The Kites |
            Gulls Forever\\\\The Kites\\Town Hall | The Kites   | The Kites | Town Hall
            The Kites\\\\Low Tide\\Town Hall      | The Kites   | The Kites | Town Hall
            Gulls Forever\\\\The Kites\\Town Hall |             | ''        | Town Hall
            The Kites\\Low Tide\\Town Hall        |             | The Kites | Town Hall
            The Kites\\Town Hall                  | Town Hall   | The Kites | Town Hall
            The Kites\\Town Hall                  | Glass Ferry | The Kites | Town Hall
            """)
    void theFoldersArtistChoosesAmongTheNames(
            String head, @Nullable String known, String artist, @Nullable String venue) {
        InfoText text = InfoText.parse(head.replace('\\', '\n') + "\nWold, OH\n1977-05-08", "");
        InfoText info = ShowInfo.of(List.of(text), null, known);
        assertThat(info.artist()).isEqualTo(artist);
        assertThat(info.facts().get(Fact.VENUE)).isEqualTo(venue);
    }
}
