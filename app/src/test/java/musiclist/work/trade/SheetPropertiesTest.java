package musiclist.work.trade;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import musiclist.testing.Json;
import musiclist.testing.TextFuzz;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.QuoteMode;
import org.junit.jupiter.api.Test;

class SheetPropertiesTest extends TradeFixture {
    private final Random random = new Random(1);

    @Test
    void everyCellComesBackWhateverTheDialect() throws IOException {
        for (int round = 0; round < 40; round++) {
            CSVFormat format = CSVFormat.RFC4180
                    .builder()
                    .setDelimiter(pick(",", ";", "\t", "|"))
                    .setRecordSeparator(pick("\n", "\r\n", "\r"))
                    .setQuoteMode(random.nextBoolean() ? QuoteMode.ALL : QuoteMode.MINIMAL)
                    .get();
            DateTimeFormatter dates = DateTimeFormatter.ofPattern(pick("d.M.uuuu", "M/d/uu", "uuuu-MM-dd"));
            List<Integer> columns = new ArrayList<>(List.of(0, 1, 2, 3));
            Collections.shuffle(columns, random);
            StringBuilder list = new StringBuilder();
            CSVPrinter csv = format.print(list);
            csv.printRecord(columns.stream().map(List.of("Band", "Date", "Venue", "Price")::get));
            List<String> expected = new ArrayList<>();
            for (int row = 0; row < 30; row++) {
                LocalDate day = LocalDate.of(1960, 1, 1).plusDays(random.nextInt(20_000));
                List<String> cells = List.of(text(), dates.format(day), pick("", text()), pick("", text()));
                csv.printRecord(columns.stream().map(cells::get));
                expected.add((cells.get(0) + "|" + day + "|" + cells.get(2)).replace('\n', ' '));
            }

            assertThat(rows(compare(list.toString()), "onlyTheirs"))
                    .as("%s", list)
                    .isEqualTo(expected);
        }
    }

    @Test
    void aDamagedRowNeverCostsItsNeighbours() {
        List<String> damaged = new ArrayList<>();
        TextFuzz.run(row -> damaged.add(row.replaceAll("[\r\n\0]", "")), "Moth,1977-05-08,\"Mill, Leiden\",SBD");
        StringBuilder list = new StringBuilder("Band,Date,Venue,Source\n");
        damaged.forEach(row -> list.append(row).append("\nWasp,1978-01-02,Hall,AUD\n"));

        JsonNode result = compare(list.toString(), "--date-order", "dmy");

        assertThat(Json.rows(result.get("onlyTheirs"), "line", "artist"))
                .containsAll(IntStream.range(0, damaged.size())
                        .mapToObj(at -> (2 * at + 3) + "|Wasp")
                        .toList());
    }

    private String text() {
        StringBuilder text = new StringBuilder("A");
        for (int parts = random.nextInt(5); parts > 0; parts--) {
            text.append(pick(",", ";", "|", "\"", "'", "\n", " ", "\\", "é", "日"))
                    .append(pick("b", "7"));
        }
        return text.toString();
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
