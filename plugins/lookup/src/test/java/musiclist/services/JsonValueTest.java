package musiclist.services;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonValueTest {
    @Test
    void readsScalarsAsWrittenAndOtherTypesAsEmpty() {
        JsonValue reply = JsonValue.parse("""
            {"id": 12345678901, "qty": " 2 ", "video": true, "date": null, "media": [{"a": 1.50}, []]}""");

        assertThat(Stream.of("id", "qty", "video", "date", "media", "absent").map(reply::text))
                .containsExactly("12345678901", "2", "true", "", "", "");
        assertThat(Stream.of("id", "qty", "video").map(reply::number)).containsExactly(0, 2, 0);
        assertThat(reply.list("media")).map(medium -> medium.text("a")).containsExactly("1.50", "");
        assertThat(reply.list("id")).isEmpty();
    }

    @Test
    void acceptsAByteOrderMarkAndATabInText() {
        assertThat(JsonValue.parse("\uFEFF{\"title\": \"a\tb\"}").text("title")).isEqualTo("a\tb");
    }

    @ParameterizedTest
    @ValueSource(strings = {" ", "{", "[", "[1,", "{\"a\":", "{\"a\": [}", "{} {}", "{} x"})
    void whatIsNotOneWholeValueIsNone(String text) {
        assertThat(JsonValue.parse(text)).isEqualTo(JsonValue.NONE);
    }

    @Test
    void nestingIsLimited() {
        assertThat(JsonValue.parse("[".repeat(255) + "]".repeat(255)).elements())
                .hasSize(1);
        assertThat(JsonValue.parse("[".repeat(100_000) + "]".repeat(100_000))).isEqualTo(JsonValue.NONE);
    }
}
