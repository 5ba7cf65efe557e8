package musiclist.audio;

import static musiclist.audio.Bytes.ape;
import static musiclist.audio.Bytes.frame;
import static musiclist.audio.Bytes.id3;
import static musiclist.audio.Bytes.mpeg;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.io.IOException;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The text tags that a scan keeps beside the basic ones. */
class OtherTagsTest extends ReadingFixture {
    @Test
    void namesAreInCapitalsAndValuesAreJoined() throws IOException {
        assertThat(tags(readBytes(flac(1, "Composer=Pike", "COMPOSER=Weir", "Taped by=Ida", "VENUE= "))))
                .containsOnly(entry("COMPOSER", "Pike; Weir"), entry("TAPER", "Ida"));
    }

    @Test
    void id3FramesHaveTheNamesOfVorbisComments() throws IOException {
        byte[] tag = id3(
                3,
                0,
                frame("TCOM", 0, "\0Pike"),
                frame("TCMP", 0, "\0" + 1),
                frame("TSOP", 0, "\0Band, The"),
                frame("TSO2", 0, "\0Crew, The"),
                frame("TXXX", 0, "\0Venue\0Old Mill"),
                frame("TXXX", 0, "\0TITLE\0No title"),
                frame("COMM", 0, "\0eng\0A gull"));
        assertThat(tags(readBytes(tag, mpeg(20), ape("Composer", "Weir"))))
                .containsOnly(
                        entry("COMPOSER", "Pike"),
                        entry("COMPILATION", "1"),
                        entry("ARTISTSORT", "Band, The"),
                        entry("ALBUMARTISTSORT", "Crew, The"),
                        entry("VENUE", "Old Mill"),
                        entry("COMMENT", "A gull"));
    }

    @Test
    void numberAndLengthAreBoundedButAShowsFactsAreKept() throws IOException {
        String[] many = Stream.concat(
                        IntStream.range(0, 100).mapToObj(at -> "N" + at + "=" + "x".repeat(600)),
                        Stream.of("LINEAGE=DAT", "TITLE=Lamp"))
                .toArray(String[]::new);
        Map<String, String> tags = tags(readBytes(flac(1, many)));

        assertThat(tags).hasSize(42).contains(entry("LINEAGE", "DAT"), entry("TITLE", "Lamp"));
        assertThat(tags.get("N0")).hasSize(500);
    }
}
