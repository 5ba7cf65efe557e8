package musiclist.work.trade.theirs;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import musiclist.base.text.Texts;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Splits CSV into rows with line numbers. A stray quote makes only its own line unreadable. */
final class CsvRows {
    /** A row that is not blank. It has no cells if its quotes do not pair up. */
    record Line(int number, List<String> cells, String text) {}

    /** What keeps a spreadsheet from taking text for a formula, a date or a number. 'Til and 'Round are words. */
    private static final Pattern GUARD = Pattern.compile("(?is)'(?:['\\s=+@#\\-＝＋＠－].*|true|false|.*\\d.*)");

    private static final Pattern TEXT_FORMULA = Pattern.compile("=\"([^\"]*)\"");

    private final String text;
    private final CSVFormat format;
    private final int[] lineStarts;
    private final Predicate<String> isRow;

    /**
     * Takes text whose lines end in a line feed, the last one too.
     *
     * @param isRow recognises a row inside a cell, where two stray quotes have paired up around it
     */
    CsvRows(String text, char separator, Predicate<String> isRow) {
        this.isRow = isRow;
        this.text = text;
        format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .get();
        lineStarts = IntStream.rangeClosed(0, text.length())
                .filter(at -> at == 0 || text.charAt(at - 1) == '\n')
                .toArray();
    }

    /** Hands over the rows that start on these lines, counted from 1. */
    void read(int first, int last, Consumer<Line> rows) throws IOException {
        int end = Math.min(last + 1, lineStarts.length);
        for (int line = readWellFormed(first, end, rows); line < end; line = readWellFormed(line + 1, end, rows)) {
            rows.accept(new Line(line, lenient(lines(line, line + 1)), lines(line, line + 1)));
        }
    }

    /** Returns the line at which it had to stop. */
    private int readWellFormed(int first, int end, Consumer<Line> rows) throws IOException {
        if (first >= end) {
            return first;
        }
        Reader rest = new StringReader(text);
        int line = first;
        if (rest.skip(lineStarts[first - 1]) < text.length()) {
            try (CSVParser parser = format.parse(rest)) {
                for (Iterator<CSVRecord> records = parser.iterator(); line < end && records.hasNext(); ) {
                    CSVRecord record = records.next();
                    if (record.stream()
                            .anyMatch(
                                    cell -> cell.contains("\n") && cell.lines().anyMatch(isRow))) {
                        return line;
                    }
                    List<String> cells = cells(record);
                    int next = first + (int) parser.getCurrentLineNumber();
                    if (cells.stream().anyMatch(cell -> !cell.isEmpty())) {
                        rows.accept(new Line(line, cells, lines(line, next)));
                    }
                    line = next;
                }
            } catch (UncheckedIOException strayQuote) {
                return line;
            }
        }
        return line;
    }

    /** People type {@code "Heroes" live} without doubling the quotes. */
    private List<String> lenient(String line) throws IOException {
        try (CSVParser parser =
                CSVParser.parse(line, format.builder().setTrailingData(true).get())) {
            return cells(parser.iterator().next());
        } catch (UncheckedIOException unclosed) {
            return List.of();
        }
    }

    private String lines(int first, int end) {
        return text.substring(lineStarts[first - 1], lineStarts[end - 1] - 1);
    }

    private static List<String> cells(CSVRecord record) {
        return record.stream().map(CsvRows::unguarded).toList();
    }

    private static String unguarded(String cell) {
        Matcher formula = TEXT_FORMULA.matcher(cell);
        String text = formula.matches() ? formula.group(1) : GUARD.matcher(cell).matches() ? cell.substring(1) : cell;

        return Texts.clean(text.replace('\u00A0', ' ').replace('\n', ' '));
    }
}
