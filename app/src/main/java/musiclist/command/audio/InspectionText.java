package musiclist.command.audio;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import musiclist.api.StreamInfo;
import musiclist.api.Tag;
import musiclist.api.TagBlock;
import musiclist.audio.FileDetails;
import musiclist.audio.source.MetadataBlock;
import musiclist.base.text.Counts;
import musiclist.base.text.FileNames;
import musiclist.command.Cells;
import musiclist.shell.output.Column;
import musiclist.shell.output.Output;
import musiclist.shell.output.Style;
import musiclist.shell.output.Table;
import org.jspecify.annotations.Nullable;

/** An inspection as tables for people. */
final class InspectionText {
    private final Inspection inspection;
    private final FileDetails found;

    InspectionText(Inspection inspection) {
        this.inspection = inspection;
        this.found = inspection.found();
    }

    void print(Output out) {
        out.line(Style.BOLD, FileNames.display(inspection.file()));
        out.table(facts());
        for (TagBlock block : found.blocks()) {
            Table tags = pairs();
            block.tags().forEach(tag -> add(tags, tag.name(), shown(tag)));
            section(out, block.kind(), tags);
        }
        int number = 0;
        for (MetadataBlock block : found.flacBlocks()) {
            Table fields = pairs();
            block.fields().forEach((name, value) -> add(fields, words(name), shown(value, "\n")));
            section(out, "Block " + number++ + ": " + block.type() + ", " + Counts.of(block.bytes(), "byte"), fields);
        }
    }

    private Table facts() {
        Table facts = pairs();
        StreamInfo stream = found.stream();
        if (stream != null) {
            long kilobits = Math.round(inspection.bitRate() / 1000.0);
            facts.row(
                    "Audio",
                    Cells.sound(stream)
                            + (kilobits == 0 ? "" : ", " + kilobits + " kbit/s")
                            + (stream.lossless() ? ", lossless" : ""));
            facts.row(
                    "Length",
                    Cells.length(stream.seconds())
                            + (stream.samples() == 0 ? "" : ", " + Counts.of(stream.samples(), "sample")));
            add(facts, "Fingerprint", stream.fingerprint());
            facts.row("Tags", kinds(stream));
        }
        facts.row("Size", Counts.of(inspection.bytes(), "byte"));
        add(facts, "Vendor", found.flacBlocks().isEmpty() ? found.vendor() : null);
        add(facts, "Problem", found.problem());
        return facts;
    }

    /** Players differ in which of an MP3's three tags they read, so the absent ones are named too. */
    private String kinds(StreamInfo stream) {
        List<String> present = found.blocks().stream().map(TagBlock::kind).toList();
        if (present.isEmpty()) {
            return "none";
        }
        Stream<String> absent = Stream.of("ID3v1", "ID3v2", "APE")
                .filter(kind ->
                        stream.format().matches("MP[123]") && present.stream().noneMatch(own -> own.startsWith(kind)))
                .map(kind -> "no " + kind);
        return Stream.concat(present.stream(), absent).collect(Collectors.joining(", "));
    }

    private String shown(Tag tag) {
        Long size = found.binarySizes().get(tag);
        return size == null
                ? inspection.text(tag)
                : "(" + (tag.value().isEmpty() ? "binary" : tag.value()) + ", " + Counts.of(size, "byte") + ")";
    }

    /** The entries of a list get a line each, and those of a list within it share that line. */
    private static String shown(Object value, String separator) {
        if (value instanceof List<?> list) {
            return list.stream().map(entry -> shown(entry, "; ")).collect(Collectors.joining(separator));
        }
        if (value instanceof Map<?, ?> map) {
            StringJoiner line = new StringJoiner(", ");
            map.forEach((name, inner) -> {
                String text = shown(inner, separator);
                if (!text.isEmpty()) {
                    line.add(words(name.toString()) + " " + (inner instanceof List ? "(" + text + ")" : text));
                }
            });
            return line.toString();
        }
        return value instanceof Boolean flag ? (flag ? "yes" : "no") : value.toString();
    }

    private static String words(String camelCase) {
        return camelCase.replaceAll("[A-Z]", " $0").toLowerCase(Locale.ROOT);
    }

    private static void add(Table table, String label, @Nullable String text) {
        List<String> lines = text == null
                ? List.of()
                : text.isEmpty() ? List.of("") : text.lines().toList();
        for (int at = 0; at < lines.size(); at++) {
            table.row(at == 0 ? label : null, lines.get(at));
        }
    }

    private static void section(Output out, String title, Table table) {
        out.line("");
        out.line(Style.BOLD, title);
        out.table(table);
    }

    private static Table pairs() {
        return new Table(
                        Column.left("").wrapping(1).styled(Style.DIM),
                        Column.left("").wrapping(1))
                .indented(2);
    }
}
