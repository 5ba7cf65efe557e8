package musiclist.work.trade;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import musiclist.base.report.Monitor;
import musiclist.work.trade.theirs.lines.KnownArtists;
import musiclist.work.trade.theirs.lines.LineReading;
import musiclist.work.trade.theirs.lines.ListLine;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class LinePropertiesTest {
    @Provide
    Arbitrary<List<String>> pieces() {
        return Arbitraries.of(
                        "\n",
                        "\n",
                        "\n",
                        " ",
                        "  ",
                        " - ",
                        "/",
                        "\\",
                        ":",
                        ".",
                        ",",
                        "(",
                        ")",
                        "[",
                        "]",
                        "|",
                        "| ",
                        "\t",
                        "Moth",
                        "CD1",
                        "1977",
                        "1977-05-08",
                        "5/8/77",
                        "05-08",
                        "gf77-05-08",
                        ".flac",
                        ".zip",
                        "01. ",
                        "├── ",
                        "## ",
                        "[*]",
                        "===",
                        "| --- |",
                        "a".repeat(32),
                        "\n1 artist, 2 albums\n",
                        "Date",
                        "Title",
                        "SBD",
                        " & ")
                .list()
                .ofMaxSize(24);
    }

    @Provide
    Arbitrary<String> separators() {
        return Arbitraries.of(" - ", " – ", " ", ", ", ";", "\t", " | ", ": ");
    }

    @Property(tries = 3000, seed = "14")
    void anyTextIsReadAndNoLineCountsTwice(@ForAll("pieces") List<String> pieces) {
        LineReading reading = read(String.join("", pieces));

        assertThat(reading.entries())
                .allSatisfy(entry -> assertThat(reading.unreadable())
                        .noneMatch(unused -> unused.line().equals(entry.line())));
    }

    @Property(tries = 200, seed = "14")
    void anySeparatorPartsArtistDayAndTitle(
            @ForAll("separators") String separator, @ForAll @IntRange(max = 20000) int days) {
        String day = LocalDate.ofEpochDay(days).toString();

        assertThat(read(String.join(separator, "The Night Trams", day, "Depot Hall"))
                        .entries())
                .map(entry -> entry.artist() + "|" + entry.date() + "|" + entry.titles())
                .containsExactly("The Night Trams|" + day + "|[Depot Hall]");
    }

    private static LineReading read(String text) {
        return LineReading.of(ListLine.allOf(text), "", new KnownArtists(null), Monitor.SILENT);
    }
}
