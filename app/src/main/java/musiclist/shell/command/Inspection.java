package musiclist.shell.command;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import musiclist.api.Durations;
import musiclist.api.StreamInfo;
import musiclist.api.Tag;
import musiclist.api.TagBlock;
import musiclist.audio.Examination;
import musiclist.audio.source.MetadataBlock;
import musiclist.shell.output.Column;
import musiclist.shell.output.JsonWriter;
import musiclist.shell.output.Output;
import musiclist.shell.output.Style;
import musiclist.shell.output.Table;
import musiclist.text.Counts;
import musiclist.text.FileNames;
import musiclist.text.LegacyText;
import org.jspecify.annotations.Nullable;

/** What inspect prints of one file. */
final class Inspection {
    private final Path file;
    private final long bytes;
    private final Examination found;
    private final LegacyText legacy;

    Inspection(Path file, long bytes, Examination found, @Nullable Charset encoding) {
        this.file = file;
        this.bytes = bytes;
        this.found = found;
        legacy = LegacyText.of(
                found.blocks().stream()
                        .flatMap(block -> block.tags().stream())
                        .filter(Tag::legacy)
                        .map(Tag::value)
                        .toList(),
                encoding);
    }

    boolean isDamaged() {
        return found.problem() != null;
    }

    void print(Output out, boolean first) {
        if (!first) {
            out.line("");
        }
        out.line(Style.BOLD, FileNames.display(file));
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

    void write(JsonWriter json) {
        json.beginObject().field("path", FileNames.rawOf(file)).field("bytes", bytes);
        StreamInfo stream = found.stream();
        if (stream != null) {
            json.field("format", stream.format())
                    .field("seconds", stream.seconds())
                    .field("duration", Durations.full(stream.seconds()))
                    .field("samples", known(stream.samples()))
                    .field("sampleRate", known(stream.sampleRate()))
                    .field("channels", known(stream.channels()))
                    .field("bits", known(stream.bits()))
                    .field("lossless", stream.lossless())
                    .field("bitRate", known(bitRate(stream)))
                    .field("fingerprint", stream.fingerprint());
        }
        json.field("vendor", found.vendor())
                .field("problem", found.problem())
                .name("tags")
                .beginArray();
        for (TagBlock block : found.blocks()) {
            json.beginObject().field("kind", block.kind()).name("items").beginArray();
            block.tags()
                    .forEach(tag -> json.beginObject()
                            .field("name", tag.name())
                            .field("value", text(tag))
                            .field("bytes", found.binarySizes().get(tag))
                            .endObject());
            json.endArray().endObject();
        }
        json.endArray().name("blocks").beginArray();
        for (MetadataBlock block : found.flacBlocks()) {
            json.beginObject().field("type", block.type()).field("bytes", block.bytes());
            block.fields().forEach(json::field);
            json.endObject();
        }
        json.endArray().endObject();
    }

    private Table facts() {
        Table facts = pairs();
        StreamInfo stream = found.stream();
        if (stream != null) {
            facts.row(
                    "Audio",
                    Cells.sound(stream)
                            + (bitRate(stream) == 0 ? "" : ", " + Math.round(bitRate(stream) / 1000.0) + " kbit/s")
                            + (stream.lossless() ? ", lossless" : ""));
            facts.row(
                    "Length",
                    Cells.length(stream.seconds())
                            + (stream.samples() == 0 ? "" : ", " + Counts.of(stream.samples(), "sample")));
            add(facts, "Fingerprint", stream.fingerprint());
            facts.row("Tags", kinds(stream));
        }
        facts.row("Size", Counts.of(bytes, "byte"));
        add(facts, "Vendor", found.flacBlocks().isEmpty() ? found.vendor() : null);
        add(facts, "Problem", found.problem());
        return facts;
    }

    /** Players differ in which of an MP3's three tags they believe, so the absent ones are named too. */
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

    private String text(Tag tag) {
        return tag.legacy() ? legacy.repair(tag.value()) : tag.value();
    }

    private String shown(Tag tag) {
        Long size = found.binarySizes().get(tag);
        return size == null
                ? text(tag)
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

    private static long bitRate(StreamInfo stream) {
        return stream.seconds() == 0 ? 0 : Math.round(stream.audioBytes() * 8 / stream.seconds());
    }

    private static @Nullable Long known(long number) {
        return number == 0 ? null : number;
    }
}
