package musiclist.work.trade;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import musiclist.testing.Json;
import musiclist.testing.LibraryFixture;
import musiclist.testing.Ml;
import musiclist.testing.Programs;
import org.junit.jupiter.api.BeforeEach;

/** Music that is not silence, and short ways to compare a list. */
abstract class TradeFixture extends LibraryFixture {
    static final String LIST = "theirs.csv";

    @BeforeEach
    final void stopTheClock() {
        ml.at(Instant.parse("2026-12-21T12:00:00Z"));
    }

    /** Writes 31 seconds of FLAC that are the same for the same number. */
    final Path song(String name, int number, String... flags) {
        byte[] samples = new byte[31 * 8000];
        new Random(number).nextBytes(samples);
        Path raw = ml.write("../song.raw", samples);
        String[] format = "-s --force-raw-format --endian=little --sign=signed --channels=1 --bps=8 --sample-rate=8000"
                .split(" ", -1);
        Programs.run(
                ml.folder(),
                "flac",
                Stream.of(format, flags, new Object[] {"-o", ml.path(name), raw})
                        .flatMap(Stream::of)
                        .toArray());
        return ml.path(name);
    }

    final Ml.Result compare(int status, String list, String... flags) {
        ml.write("../" + LIST, list.getBytes(UTF_8));
        return ml.run(
                status,
                Stream.concat(Stream.of("compare", LIST), Stream.of(flags)).toArray(String[]::new));
    }

    final JsonNode compare(String list, String... flags) {
        return compare(
                        0,
                        list,
                        Stream.concat(Stream.of(flags), Stream.of("--json")).toArray(String[]::new))
                .json();
    }

    static List<String> rows(JsonNode comparison, String part) {
        return Json.rows(comparison.required(part), "artist", "date", "title");
    }
}
