package musiclist.folder.destination;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import musiclist.audio.AudioReader;
import musiclist.base.report.UsageError;
import musiclist.base.text.FileNames;
import musiclist.base.text.SafeNames;
import musiclist.base.text.Suggestions;
import musiclist.base.text.Texts;

/** A pattern for the paths of tracks. Only its own slashes make folders. */
public final class NameTemplate {
    public static final List<String> FIELDS = List.of(
            "artist", "date", "year", "album", "disc", "number", "title", "trackartist", "genre", "folder", "file");

    private static final Pattern FIELD = Pattern.compile("\\{([^{}]*)}");
    /** Stands for a field with no value. No value holds it, since values are cleaned of control characters. */
    private static final String GAP = "\0";

    private static final Pattern BRACKETED_GAP = Pattern.compile("\\(\0\\)|\\[\0]");
    private static final Pattern GAP_AND_SEPARATORS =
            Pattern.compile("[-_,. ]*\0[-_,. \0]*\\z|(?<=^|[-_,. ])\0[-_,. \0]*|\0");

    private final List<String> levels;

    private NameTemplate(List<String> levels) {
        this.levels = levels;
    }

    /** Throws a {@link UsageError} that says what is wrong. */
    public static NameTemplate parse(String typed) {
        List<String> levels = List.of(Texts.clean(typed).split("[/\\\\]", -1));
        for (String level : levels) {
            if (level.matches("[. ]*")) {
                throw new UsageError(
                        "--name must be a path below the folder of --to, with a name before and after each /");
            }
            if (FIELD.matcher(level).replaceAll("").matches("(?s).*[{}].*")) {
                throw new UsageError("--name has a brace without its partner in " + Texts.quoted(level));
            }
            FIELD.matcher(level).results().forEach(field -> requireKnown(field.group(1)));
        }
        return new NameTemplate(levels);
    }

    private static void requireKnown(String field) {
        if (!FIELDS.contains(field.toLowerCase(Locale.ROOT))) {
            throw new UsageError("--name has no field {" + field + "}. "
                    + Suggestions.closest(field, FIELDS)
                            .map(near -> "Did you mean {" + near + "}?")
                            .orElse("The fields are " + String.join(", ", FIELDS) + "."));
        }
    }

    public boolean makesFolders() {
        return levels.size() > 1;
    }

    public boolean uses(String field) {
        return levels.stream().anyMatch(level -> level.toLowerCase(Locale.ROOT).contains("{" + field + "}"));
    }

    /** Returns a safe relative path that ends in the extension. */
    public String fill(Map<String, String> values, String extension) {
        StringJoiner path = new StringJoiner("/");
        for (String level : levels.subList(0, levels.size() - 1)) {
            path.add(SafeNames.of(filled(level, values)));
        }
        // People end a template with an extension, which may not be that of every file.
        String last = levels.get(levels.size() - 1);
        if (AudioReader.isAudioExtension(FileNames.extension(last))) {
            last = last.substring(0, last.lastIndexOf('.'));
        }
        return path.add(SafeNames.of(filled(last, values) + "." + extension)).toString();
    }

    private static String filled(String level, Map<String, String> values) {
        String text = FIELD.matcher(level).replaceAll(field -> {
            String value = Texts.clean(values.getOrDefault(field.group(1).toLowerCase(Locale.ROOT), ""));
            return value.isEmpty() ? GAP : Matcher.quoteReplacement(value);
        });
        text = GAP_AND_SEPARATORS
                .matcher(BRACKETED_GAP.matcher(text).replaceAll(GAP))
                .replaceAll("");
        // A leading dot would hide the name from players.
        text = text.substring(Texts.skip(text, 0, ". ")).strip();
        return text.isEmpty() ? "Unknown" : Normalizer.normalize(text, Normalizer.Form.NFC);
    }
}
