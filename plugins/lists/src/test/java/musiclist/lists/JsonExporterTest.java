package musiclist.lists;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class JsonExporterTest {
    private final JsonExporter json = new JsonExporter();

    @Test
    void writesTheKeysOfFindWithoutTheOwnersDisks() throws IOException {
        assertThat(SampleAlbums.export(
                        json,
                        true,
                        false,
                        SampleAlbums.LIVE,
                        SampleAlbums.tape(SampleAlbums.KIRI, "霧", null, "Tape", null)))
                .isEqualToIgnoringWhitespace("""
                {"title": "My Tapes",
                 "totals": {"artists": 2, "albums": 2, "tracks": 2, "seconds": 3723.4, "duration": "01:02:03", "bytes": 0},
                 "artists": [
                  {"key": "Owls [NL]", "name": "Owls", "country": "NL", "notes": ["From Delft"], "seeAlso": ["Kiri [JP]"]},
                  {"key": "Kiri [JP]", "name": "霧", "country": "JP", "notes": [], "seeAlso": []}],
                 "albums": [
                 {"artistKey": "Owls [NL]", "filedUnder": "Owls",
                  "key": "1977-05-08, Paradiso [AUD]", "artist": "Owls", "date": "1977-05-08",
                  "title": "Paradiso", "seconds": 3723.4, "duration": "01:02:03", "bytes": 2000,
                  "options": {"AUD": true, "GEN": true, "NFT": false, "SRC": "FM"},
                  "sources": ["AUD", "FM"], "formats": ["FLAC"], "notes": ["Cut at the flip"],
                  "tracks": [
                    {"key": "d1.flac", "disc": 1, "trackNumber": 1, "title": "Dawn", "seconds": 61.0,
                     "duration": "00:01:01", "format": "FLAC", "sampleRate": 44100, "channels": 2, "bits": 16,
                     "lossless": true, "fingerprint": "ab12", "bytes": 1000},
                    {"key": "d2.flac", "disc": 2, "trackNumber": 1, "title": "Long Night >", "seconds": 3662.4,
                     "duration": "01:01:02", "format": "FLAC", "sampleRate": 44100, "channels": 2, "bits": 16,
                     "lossless": true, "fingerprint": "ab12", "bytes": 1000}]},
                 {"artistKey": "Kiri [JP]", "filedUnder": "霧", "key": "Tape", "artist": "霧", "date": null, "title": "Tape",
                  "bytes": 0, "options": {}, "sources": [], "formats": [], "notes": [], "tracks": []}]}
                """);
    }

    @Test
    void anEmptyListStillHasItsArrays() throws IOException {
        assertThat(SampleAlbums.export(json, true, false))
                .containsIgnoringWhitespaces("\"artists\": [], \"albums\": []}");
    }

    @Property(seed = "1", tries = 200)
    void anyTextComesBackAndNoControlCharacterIsRaw(@ForAll String noise) throws IOException {
        String title = "\"\\\u001b\u007f\u009b🎵" + noise;
        String list =
                SampleAlbums.export(json, true, false, SampleAlbums.tape(SampleAlbums.KIRI, "x", null, title, null));

        assertThat(list).doesNotContainPattern("[\\p{Cc}&&[^\n]]");
        try (JsonParser parser = new JsonFactory().createParser(list)) {
            while (!"title".equals(parser.currentName())
                    || parser.getParsingContext().getNestingDepth() == 1) {
                assertThat(parser.nextToken()).isNotNull();
            }
            assertThat(parser.nextTextValue()).isEqualTo(title);
        }
    }
}
