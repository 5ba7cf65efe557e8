package musiclist.work.tagging;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import musiclist.api.Tag;
import musiclist.audio.rewrite.TagValues;
import musiclist.audio.vorbis.VorbisComment;
import musiclist.base.report.Failure;
import musiclist.base.text.Texts;

/**
 * Tags as metaflac lists them: a line {@code NAME=VALUE} each, and the further lines of a value as they are. In a list of
 * several files, a heading names each.
 */
public final class TagList {
    private static final String HEADING = "# file: ";
    private static final String EVERY_FILE = "";
    private static final Pattern LINE = Pattern.compile("([^\r\n]*)(\r\n|\r|\n|\\z)");

    /** Narrower than what a name may be, so that a sentence or an address with an equals sign continues its value. */
    private static final Pattern START =
            Pattern.compile("[ \t]*+(?![^=]*(?:://|: |[,;?!\"]))(\\w[ -<>-}]*)=(.*)", Pattern.DOTALL);

    private record Line(int number, String text, String end) {}

    private final String source;
    private final Consumer<String> notes;
    private final Map<String, List<Line>> sections = new LinkedHashMap<>();

    /** Takes what to call the list in messages, and a receiver for notes on joined or skipped lines. */
    public TagList(String source, String text, Consumer<String> notes) {
        this.source = source;
        Set<String> told = new HashSet<>();
        this.notes = note -> {
            if (told.add(note)) {
                notes.accept(note);
            }
        };
        String section = EVERY_FILE;
        Matcher line = LINE.matcher(text.replaceFirst("\032\\z", ""));
        for (int number = 1; line.find(); number++) {
            String content = line.group(1).replaceFirst("^\uFEFF", "");
            if (content.startsWith(HEADING)) {
                section = content.substring(HEADING.length()).strip();
            } else {
                sections.computeIfAbsent(section, name -> new ArrayList<>())
                        .add(new Line(number, content, line.group(2)));
            }
        }
    }

    public static String heading(String place) {
        return HEADING + place.replaceAll("\\R", " ").strip() + "\n";
    }

    public static String format(List<Tag> tags) {
        return tags.stream().map(tag -> tag.name() + "=" + tag.value() + "\n").collect(Collectors.joining());
    }

    /** Refuses a list without tags, or one whose headings name none of these files. */
    public void check(List<TargetFile> targets) {
        if (sections.values().stream()
                .flatMap(List::stream)
                .noneMatch(line -> START.matcher(line.text).matches())) {
            throw new Failure(source + " has no line of the form NAME=VALUE");
        }
        Set<String> headings =
                targets.stream().map(target -> heading(target.place())).collect(Collectors.toSet());
        List<String> named = sections.keySet().stream()
                .filter(name -> !name.equals(EVERY_FILE))
                .toList();
        List<String> others =
                named.stream().filter(name -> !headings.contains(heading(name))).toList();
        if (!others.isEmpty() && others.equals(named)) {
            throw new Failure(source + " is about other files, such as " + others.get(0));
        }
        others.forEach(
                name -> notes.accept(source + ": passed over " + name + ", which is not among the chosen files."));
    }

    /** A value that the file has now is recognised as a whole, even if one of its lines looks like another tag. */
    List<Tag> tagsFor(String place, List<Tag> current) {
        List<Tag> tags = new ArrayList<>();
        sections.forEach((name, lines) -> {
            if (name.equals(EVERY_FILE) || heading(name).equals(heading(place))) {
                for (int at = 0; at < lines.size(); ) {
                    at += read(lines.subList(at, lines.size()), current, tags);
                }
            }
        });
        return tags;
    }

    /** Returns the number of lines that were used. */
    private int read(List<Line> lines, List<Tag> current, List<Tag> tags) {
        Line first = lines.get(0);
        for (Tag known : current) {
            List<String> texts = format(List.of(known)).lines().toList();
            int count = texts.size();
            if (count <= lines.size()
                    && IntStream.range(0, count)
                            .allMatch(at -> lines.get(at).text.equals(texts.get(at)))
                    && continuation(lines, count, current) == count) {
                tags.add(known);
                return count;
            }
        }
        Matcher start = START.matcher(first.text);
        if (!start.matches()) {
            if (first.text.isBlank() || first.text.startsWith("#")) {
                return 1;
            }
            throw new Failure(
                    source + ", line " + first.number + ": expected NAME=VALUE, not " + Texts.quoted(first.text));
        }
        int count = continuation(lines, 1, current);
        String name = start.group(1).strip();
        String value =
                name.equals(start.group(1)) ? start.group(2) : start.group(2).stripLeading();
        if (VorbisComment.isPictureName(name)) {
            notes.accept(source + ", line " + first.number + ": passed over a picture; use \"cover\" for it.");
        } else {
            tags.add(TagValues.checked(new Tag(name, value + joined(lines.subList(0, count), name), false)));
        }
        return count;
    }

    /** Returns the index behind the last line that is not blank before the next tag. */
    private static int continuation(List<Line> lines, int from, List<Tag> current) {
        int end = from;
        for (int at = from; at < lines.size() && !startsTag(lines.get(at).text, current); at++) {
            end = lines.get(at).text.isBlank() ? end : at + 1;
        }
        return end;
    }

    private static boolean startsTag(String text, List<Tag> current) {
        return START.matcher(text).matches() || current.stream().anyMatch(tag -> text.startsWith(tag.name() + "="));
    }

    /** A line end is the value's own where it differs from the one with which the list ends the value. */
    private String joined(List<Line> lines, String name) {
        StringBuilder rest = new StringBuilder();
        boolean own = lines.get(lines.size() - 1).end.equals("\n");
        for (int at = 1; at < lines.size(); at++) {
            rest.append(own ? lines.get(at - 1).end : "\n").append(lines.get(at).text);
        }
        if (lines.size() > 1) {
            notes.accept(source + ": took lines " + lines.get(0).number + " to " + lines.get(lines.size() - 1).number
                    + " for one value of " + name + ".");
        }
        return rest.toString();
    }
}
