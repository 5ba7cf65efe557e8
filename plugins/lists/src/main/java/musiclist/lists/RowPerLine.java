package musiclist.lists;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;

/** Compact JSON in which each element of the top object's arrays has a line of its own. */
final class RowPerLine extends MinimalPrettyPrinter {
    @Override
    public void beforeArrayValues(JsonGenerator json) throws IOException {
        breakLine(json);
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
        super.writeArrayValueSeparator(json);
        breakLine(json);
    }

    @Override
    public void writeEndArray(JsonGenerator json, int values) throws IOException {
        breakLine(json);
        super.writeEndArray(json, values);
    }

    private static void breakLine(JsonGenerator json) throws IOException {
        if (json.getOutputContext().getNestingDepth() == 2) {
            json.writeRaw('\n');
        }
    }
}
