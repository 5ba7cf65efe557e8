package musiclist.services;

import java.util.EnumMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import musiclist.api.Fact;
import musiclist.api.Release;

/** Reads an item of the Live Music Archive. Any of its fields may be absent or an array. */
final class ArchiveRelease {
    private static final Pattern PLACEHOLDER = Pattern.compile("(?i)unknown|none|n/?a|[-?.]*");
    private static final Pattern LINE_BREAK = Pattern.compile("(?i)<br\\s*/?>");

    private ArchiveRelease() {}

    static Release of(String id, JsonValue item) {
        JsonValue metadata = item.get("metadata");
        String source = field(metadata, "source", "; ");
        String lineage = field(metadata, "lineage", "; ");
        Map<Fact, String> facts = new EnumMap<>(Fact.class);
        facts.put(Fact.VENUE, field(metadata, "venue", ", "));
        facts.put(Fact.CITY, field(metadata, "coverage", ", "));
        facts.put(Fact.LINEAGE, lineage.isEmpty() ? source : lineage);
        facts.put(Fact.TAPER, field(metadata, "taper", ", "));
        facts.values().removeIf(String::isEmpty);
        return new Release(
                id,
                plain(metadata.firstText("creator")),
                facts.getOrDefault(Fact.VENUE, plain(metadata.firstText("title"))),
                ReleaseFields.date(metadata.firstText("date")),
                source,
                ArchiveTracks.of(item.list("files")),
                facts);
    }

    /** Returns a text without the line breaks and entities of HTML that uploaders leave in it. */
    static String plain(String text) {
        return LINE_BREAK
                .matcher(text)
                .replaceAll(" ")
                .replace("&gt;", ">")
                .replace("&lt;", "<")
                .replace("&quot;", "\"")
                .replace("&#39;", "'")
                .replace("&amp;", "&")
                .replaceAll("\\s+", " ")
                .strip();
    }

    private static String field(JsonValue metadata, String key, String separator) {
        return metadata.texts(key).stream()
                .map(ArchiveRelease::plain)
                .filter(text -> !PLACEHOLDER.matcher(text).matches())
                .collect(Collectors.joining(separator));
    }
}
