package musiclist.xlsx;

import java.util.regex.Pattern;
import musiclist.columns.CellValue;
import org.dhatim.fastexcel.Worksheet;

/** Puts a value into a cell with its type, so that text is never a formula and lengths can be summed. */
final class CellWriter {
    private static final int MAX_TEXT = 32_767;
    private static final double SECONDS_A_DAY = 86_400;

    /** In a workbook {@code _x0041_} stands for "A", unless its first character is itself written that way. */
    private static final Pattern ESCAPE_START = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

    private CellWriter() {}

    static void write(Worksheet sheet, int row, int column, CellValue value) {
        if (value instanceof CellValue.Length length) {
            sheet.value(row, column, Math.round(length.seconds()) / SECONDS_A_DAY);
            // "_W" leaves a letter's width between it and the text in the next column.
            sheet.style(row, column).format("[h]:mm:ss_W").set();
        } else if (value instanceof CellValue.Day day) {
            sheet.value(row, column, day.day());
            sheet.style(row, column).format("yyyy-mm-dd").set();
        } else if (value instanceof CellValue.Count count) {
            sheet.value(row, column, count.number());
        } else if (!value.text().isEmpty()) {
            // A shared string would stay in memory to the end. The format keeps it text after an edit as well.
            sheet.inlineString(
                    row, column, ESCAPE_START.matcher(fitted(value.text())).replaceAll("_x005F_"));
            sheet.style(row, column).format("@").set();
        }
    }

    private static String fitted(String text) {
        if (text.length() <= MAX_TEXT) {
            return text;
        }
        return text.substring(0, MAX_TEXT - (Character.isLowSurrogate(text.charAt(MAX_TEXT - 1)) ? 2 : 1)) + "…";
    }
}
