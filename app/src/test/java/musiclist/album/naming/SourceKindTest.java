package musiclist.album.naming;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SourceKindTest {
    @ParameterizedTest
    @CsvSource({"dsbd,SBD", "soundboard,SBD", "daud,AUD", "matrix,MTX", "prefm,FM", "audio,", "flac16,"})
    void knowsTheWordsForEachKind(String word, SourceKind kind) {
        assertThat(SourceKind.ofWord(word)).isEqualTo(kind);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "fob",
                "nak300",
                "schoepsmk4",
                "sonyecm280",
                "akgd224e",
                "senn421",
                "beyerm160",
                "neumannkm54",
                "sm57",
                "ecm990",
                "dpa4061",
                "at853",
                "ca14"
            })
    void knowsMicrophones(String word) {
        assertThat(Microphones.isMicrophone(word)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"nakamura", "sennett", "sennett2", "nak550", "flac16", "4982", "at", "md5", "mk2", ""})
    void takesNoOtherWordForAMicrophone(String word) {
        assertThat(Microphones.isMicrophone(word)).isFalse();
    }
}
