package musiclist.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OtherTagsIT extends ReadingFixture {
    @ParameterizedTest
    @ValueSource(strings = {"flac", "mp3", "m4a", "ogg", "wv", "wma"})
    void whatFfmpegWritesHasOneNameInEveryFormat(String extension) throws IOException {
        assertThat(tags(read(encode("a." + extension, "-metadata composer=Pike -metadata compilation=1"))))
                .contains(entry("COMPOSER", "Pike"), entry("COMPILATION", "1"));
    }
}
