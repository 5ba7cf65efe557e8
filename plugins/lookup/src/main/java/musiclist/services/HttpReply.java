package musiclist.services;

import java.net.http.HttpHeaders;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.OptionalLong;

/** What a service answered to one request. */
record HttpReply(int status, HttpHeaders headers, JsonValue body) {
    boolean isRedirect() {
        return status / 100 == 3 && headers.firstValue("Location").isPresent();
    }

    /** Over the rate Discogs says 429 and MusicBrainz 503. A gateway before a busy server says 502 or 504. */
    boolean isBusy() {
        return status == 429 || (status >= 502 && status <= 504);
    }

    boolean usedUpTheRate() {
        return headers.firstValue("X-Discogs-Ratelimit-Remaining")
                .filter("0"::equals)
                .isPresent();
    }

    /** Returns the seconds that the service asks for, which it may give as a date. */
    OptionalLong retryAfter() {
        String text = headers.firstValue("Retry-After").orElse("").strip();
        if (text.matches("\\d{1,9}")) {
            return OptionalLong.of(Long.parseLong(text));
        }
        try {
            Instant now = headers.firstValue("Date").map(HttpReply::instant).orElseGet(Instant::now);
            return OptionalLong.of(Duration.between(now, instant(text)).toSeconds());
        } catch (DateTimeParseException e) {
            return OptionalLong.empty();
        }
    }

    /** Returns the service's error message, or an empty text. */
    String errorText() {
        return body.text("error").isEmpty() ? body.text("message") : body.text("error");
    }

    private static Instant instant(String text) {
        return ZonedDateTime.parse(text, DateTimeFormatter.RFC_1123_DATE_TIME).toInstant();
    }
}
