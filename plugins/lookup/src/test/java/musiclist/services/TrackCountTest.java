package musiclist.services;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import musiclist.api.Release;
import musiclist.api.ReleaseTrack;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrackCountTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CD     | 1 2 3a 3b 4            | 1, 2, 3a / 3b, 4
            CD     | 1 2.a 2.b 3.1 3.2 3.3  | 1, 2.a / 2.b, 3.1 / 3.2 / 3.3
            CD     | 1 2A 2B 3 3a           | 1, 2A / 2B, 3 / 3a
            CD CD  | 1.1 1.2a 1.2b 2.1 2.2  | 1.1, 1.2a / 1.2b, 2.1, 2.2
            CD CD  | 1-1.1 1-1.2 2-1a 2-1b  | 1-1.1 / 1-1.2, 2-1a / 2-1b
            Vinyl  | A1a A1b A2 Ba Bb C CC  | A1a / A1b, A2, Ba / Bb, C, CC
            Vinyl  | A.1 A.2 B.1            | A.1, A.2, B.1
            CD     | 1 1 2                  | 1, 1, 2
            CD     | 1 2 Video Video2 CD-ROM | 1, 2
            CD DVD | CD-1 CD-2 DVD-1 DVD2   | CD-1, CD-2
            CD DVD | 1-1 1-2 2-1            | 1-1, 1-2
            """)
    void discogsJoinsPartsAndLeavesOutVideo(String formats, String positions, String titles) {
        Release release = discogs("{'formats': " + list(formats, "{'name': '#', 'qty': '1'}") + ", 'tracklist': "
                + list(positions, "{'type_': 'track', 'position': '#', 'title': '#'}") + "}");

        assertThat(release.tracks()).extracting(ReleaseTrack::title).containsExactly(titles.split(", ", -1));
    }

    @Test
    void discogsAddsUpPartsAndCountsNoTitleAboveThem() {
        Release release = discogs("""
                {'formats': [{'name': 'DVD', 'descriptions': ['DVD-Audio']}], 'tracklist': [
                  {'type_': 'heading', 'title': 'Early'}, {'type_': 'index', 'title': 'Alone'},
                  {'position': 'DVD-1a', 'title': 'Up', 'duration': '1:00'},
                  {'position': 'DVD-1b', 'title': 'Down', 'duration': '0:30'},
                  {'type_': 'index', 'title': 'Suite', 'sub_tracks': [{'position': '2a', 'title': 'In'},
                    {'position': '2b', 'title': 'On'}, {'position': '3', 'title': 'Out'}]},
                  {'type_': 'index', 'title': 'Films', 'sub_tracks': [{'position': 'Video 1', 'title': 'Clip'}]}]}""");

        assertThat(release.tracks())
                .containsExactly(
                        new ReleaseTrack("Up / Down", 90.0),
                        new ReleaseTrack("Suite: In / On", null),
                        new ReleaseTrack("Suite: Out", null));
    }

    @Test
    void musicBrainzCountsAPregapTrackAndNoDataTrack() {
        JsonValue release = parse("""
                {'media': [
                  {'pregap': {'title': 'Before'}, 'tracks': [{'title': 'One'}, {'title': '[data track]'}],
                   'data-tracks': [{'title': 'Extras'}]},
                  {'pregap': null, 'tracks': [{'recording': {'title': '[data track]'}}, {'title': '[silence]'}]},
                  {'format': 'DVD-Video', 'tracks': [{'title': 'Film'}]}]}""");

        assertThat(MusicBrainzRelease.of("1", release).tracks())
                .containsExactly(
                        new ReleaseTrack("Before", null, true),
                        new ReleaseTrack("One", null),
                        new ReleaseTrack("[silence]", null));
    }

    @Property(tries = 200, seed = "7")
    void joiningPartsLosesNoTitleAndKeepsTheOrder(
            @ForAll @Size(min = 1, max = 8)
                    List<@Chars({'1', '2', 'a', 'A', '.', '-', '('}) @StringLength(min = 1, max = 4) String>
                            positions) {
        Release release =
                discogs("{'tracklist': " + list(String.join(" ", positions), "{'position': '#', 'title': '#'}") + "}");

        assertThat(release.tracks().stream().map(ReleaseTrack::title).collect(Collectors.joining(" / ")))
                .isEqualTo(String.join(" / ", positions));
    }

    private static Release discogs(String json) {
        return DiscogsRelease.of("1", parse(json));
    }

    private static JsonValue parse(String json) {
        return JsonValue.parse(json.replace('\'', '"'));
    }

    private static String list(String words, String form) {
        return Stream.of(words.split(" ", -1))
                .map(word -> form.replace("#", word))
                .collect(Collectors.joining(",", "[", "]"));
    }
}
