package musiclist.services;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;
import java.util.Map;
import musiclist.api.Release;
import musiclist.api.ReleaseQuery;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class AnyReplyTest {
    private static final String[] KEYS = {
        "title",
        "date",
        "released",
        "media",
        "tracks",
        "tracklist",
        "sub_tracks",
        "recording",
        "length",
        "duration",
        "position",
        "artists",
        "artist-credit",
        "name",
        "formats",
        "qty",
        "labels",
        "track",
        "original"
    };

    @Property(seed = "7", tries = 500)
    void jsonOfAnyShapeGivesAReleaseWithSoundValues(@ForAll("replies") Object reply) {
        JsonValue node = JsonValue.parse(new ObjectMapper().valueToTree(reply).toString());

        for (Release release :
                List.of(MusicBrainzRelease.of("1", node), DiscogsRelease.of("1", node), ArchiveRelease.of("1", node))) {
            assertThat(release.date() == null || release.date().matches("\\d{4}(-\\d\\d){0,2}"))
                    .isTrue();
            assertThat(release.tracks()).allMatch(track -> track.seconds() == null || track.seconds() >= 0);
        }
    }

    @Property(seed = "7", tries = 500)
    void aPhraseHoldsTheWholeTitleAndNoOperator(@ForAll("titles") String title) {
        String query = LuceneQuery.phrases(new ReleaseQuery("", title, 0, 1));
        String inside = query.substring("release:\"".length(), query.length() - 1);

        assertThat(inside.replaceAll("\\\\(.)", "$1")).isEqualTo(title);
        assertThat(inside.replaceAll("\\\\.", "")).matches("[aé$]*");
    }

    @Provide
    Arbitrary<String> titles() {
        return Arbitraries.strings()
                .withChars("aé$+-&|!(){}[]^\"~*?:\\/")
                .ofMinLength(1)
                .ofMaxLength(12);
    }

    @Provide
    Arbitrary<Object> replies() {
        Arbitrary<Object> leaves =
                Arbitraries.of("", "3a", "a.shn", "1:05", "-1:00", "1999-00-00", "99999999999", -5, 1e300, 61500, true);
        return Arbitraries.recursive(
                        () -> leaves,
                        inner -> Arbitraries.oneOf(
                                leaves,
                                Arbitraries.maps(Arbitraries.of(KEYS), inner)
                                        .ofMaxSize(8)
                                        .asGeneric(),
                                Arbitraries.maps(Arbitraries.of(KEYS), inner)
                                        .ofMaxSize(5)
                                        .list()
                                        .ofMaxSize(2)
                                        .asGeneric()),
                        3)
                .map(value ->
                        Map.of("media", value, "tracklist", value, "date", value, "metadata", value, "files", value));
    }
}
