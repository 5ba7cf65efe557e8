package musiclist.work.trade.theirs.documents;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jsoup.nodes.Element;

/** Reads a table of a web page. A row that only lays out the page gives the lines and tables within its cells. */
final class PageTable {
    private static final int WIDEST_SPAN = 1000;
    private static final int TALLEST_SPAN = 65_534;
    private static final int LONGEST_DATE_CELL = 40;
    private static final Pattern SAVED_NUMBER = Pattern.compile("\\d{1,7}(?:\\.\\d{1,20})?");

    private record TableCell(Element element, List<ListDocument.Part> content, List<String> lines) {}

    private record Merged(int firstRow, int lastRow, int column) {}

    private final Predicate<String> hasDate;
    private final DocumentLimits limits;
    private final List<ListDocument.Part> parts = new ArrayList<>();
    private final List<Merged> merged = new ArrayList<>();

    /** For each column, the last row that a cell from above reaches into. */
    private final Map<Integer, Integer> takenUntil = new HashMap<>();

    private CellGrid grid;
    private int index;

    PageTable(Predicate<String> hasDate, DocumentLimits limits) {
        this.hasDate = hasDate;
        this.limits = limits;
        grid = new CellGrid(limits);
    }

    /** Can be called once. */
    List<ListDocument.Part> partsOf(Element table) throws IOException {
        addRowsOf(table);
        endGrid();
        return parts;
    }

    private void addRowsOf(Element group) throws IOException {
        for (Element child : group.children()) {
            if (child.nameIs("tr")) {
                add(child);
            } else if (child.nameIs("caption")) {
                parts.addAll(new PageText(hasDate, limits).partsOf(child));
            } else {
                addRowsOf(child);
                // No cell reaches beyond its head, body or foot.
                merged.replaceAll(cell -> new Merged(cell.firstRow(), Math.min(cell.lastRow(), index), cell.column()));
                takenUntil.clear();
            }
        }
    }

    private void add(Element row) throws IOException {
        List<TableCell> cells = new ArrayList<>();
        for (Element cell : row.children()) {
            if (cell.nameIs("td") || cell.nameIs("th")) {
                List<ListDocument.Part> content = new PageText(hasDate, limits).partsOf(cell);
                cells.add(new TableCell(
                        cell,
                        content,
                        content.stream()
                                .flatMap(part -> part.rows().stream())
                                .map(ListDocument.Row::text)
                                .toList()));
            }
        }
        index++;
        if (isLayout(cells)) {
            endGrid();
            cells.forEach(cell -> parts.addAll(cell.content()));
        } else {
            int number = cells.stream()
                    .flatMap(cell -> cell.content().stream())
                    .mapToInt(part -> part.rows().get(0).number())
                    .findFirst()
                    .orElse(0);
            grid.add(index, number, placed(cells));
        }
    }

    /** A row with a date in a cell of its own is a show, also if another cell has a set list or names other dates. */
    private boolean isLayout(List<TableCell> cells) {
        List<TableCell> filled =
                cells.stream().filter(cell -> !cell.lines().isEmpty()).toList();
        boolean holdsList = filled.stream()
                .anyMatch(cell -> cell.content().stream().anyMatch(ListDocument.Part::table)
                        || (cell.lines().size() > 1
                                && cell.lines().stream()
                                                .filter(hasDate)
                                                .limit(2)
                                                .count()
                                        == 2));
        boolean isText = filled.size() == 1
                && filled.get(0).lines().size() > 1
                && filled.get(0).lines().stream().anyMatch(hasDate);
        return isText || (holdsList && filled.stream().noneMatch(this::isDate));
    }

    private boolean isDate(TableCell cell) {
        return cell.lines().size() == 1
                && cell.content().stream().noneMatch(ListDocument.Part::table)
                && cell.lines().get(0).length() <= LONGEST_DATE_CELL
                && hasDate.test(cell.lines().get(0));
    }

    private List<String> placed(List<TableCell> cells) throws IOException {
        List<String> texts = new ArrayList<>();
        for (TableCell cell : cells) {
            while (takenUntil.getOrDefault(texts.size(), 0) >= index) {
                texts.add("");
            }
            int lastRow = index + span(cell.element(), "rowspan", TALLEST_SPAN) - 1;
            int width = span(cell.element(), "colspan", WIDEST_SPAN);
            limits.countCells(width - 1, 0);
            if (lastRow > index) {
                merged.add(new Merged(index, lastRow, texts.size()));
                IntStream.range(texts.size(), texts.size() + width).forEach(column -> takenUntil.put(column, lastRow));
            }
            texts.add(text(cell));
            texts.addAll(Collections.nCopies(width - 1, ""));
        }
        return texts;
    }

    /** LibreOffice saves a cell's number and format with it, which leave no doubt about 05/08/77. */
    private static String text(TableCell cell) {
        String shown = CellGrid.oneLine(String.join(" ", cell.lines()));
        String number = cell.element().attr("sdval");
        String format = cell.element().attr("sdnum").replaceFirst("^\\d*;\\d*;", "");
        if (!SAVED_NUMBER.matcher(number).matches() || !format.contains("YY")) {
            return shown;
        }
        // The page does not say which day its workbook counted from, so the year must be the one that is shown.
        String date = CellNumbers.text(new BigDecimal(number), format, CellNumbers.DAY_ZERO);
        boolean isYearShown = date.length() >= 4 && shown.matches(".*" + date.substring(2, 4) + "(?!\\d).*");
        return isYearShown || date.equals(number) ? date : shown;
    }

    private static int span(Element cell, String attribute, int most) {
        String typed = cell.attr(attribute).strip();
        if (!typed.matches("\\d{1,9}")) {
            return 1;
        }
        int span = Integer.parseInt(typed);
        return span == 0 && attribute.equals("rowspan") ? most : Math.max(1, Math.min(span, most));
    }

    private void endGrid() throws IOException {
        for (Merged cell : merged) {
            grid.merge(cell.firstRow(), cell.lastRow(), cell.column());
        }
        List<ListDocument.Row> rows = grid.rows();
        if (!rows.isEmpty()) {
            parts.add(new ListDocument.Part("", true, rows));
        }
        grid = new CellGrid(limits);
        merged.clear();
    }
}
