package musiclist.testing;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Flattens ml's JSON, so that one assertion can speak of many rows. */
public final class Json {
    private Json() {}

    /** Returns for each row these fields, joined by "|", with "-" for an unknown value. */
    public static List<String> rows(JsonNode array, String... fields) {
        List<String> rows = new ArrayList<>();
        array.forEach(row -> rows.add(row(row, fields)));
        return rows;
    }

    public static String row(JsonNode object, String... fields) {
        return Arrays.stream(fields).map(object::path).map(Json::text).collect(Collectors.joining("|"));
    }

    private static String text(JsonNode value) {
        if (value.isMissingNode() || value.isNull()) {
            return "-";
        }
        if (value.isNumber()) {
            return value.decimalValue().stripTrailingZeros().toPlainString();
        }
        return value.isContainerNode() ? value.toString().replace("\"", "") : value.asText();
    }
}
