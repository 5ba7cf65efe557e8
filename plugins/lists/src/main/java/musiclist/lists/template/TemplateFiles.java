package musiclist.lists.template;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import musiclist.api.SettingException;
import musiclist.columns.LineText;
import musiclist.lists.Escaping;

/** A template and its partials, which lie in its folder or below and have its extension. */
final class TemplateFiles {
    private static final int MAX_BYTES = 1 << 20;
    private static final Pattern MARKUP =
            Pattern.compile("</[a-z]|<[a-z][a-z0-9]*+(\\s[^<>]*+|/)?>", Pattern.CASE_INSENSITIVE);

    private final Path main;
    private final Map<String, String> texts = new HashMap<>();

    TemplateFiles(Path main) {
        this.main = main;
        texts.put(mainName(), read(main, main.toString()));
    }

    String mainName() {
        return String.valueOf(main.getFileName());
    }

    /** Takes a path from the template's folder. */
    String text(String name) {
        return texts.computeIfAbsent(name, unread -> read(partial(name), name));
    }

    /** Returns the escaping that the template's name asks for, else what suits the files read so far. */
    Escaping escaping() {
        String name = mainName().toLowerCase(Locale.ROOT).replaceFirst("\\.mustache$", "");
        return switch (name.substring(name.lastIndexOf('.') + 1)) {
            case "html", "htm", "xhtml", "xml", "svg", "rss" -> Escaping.HTML;
            case "md", "markdown" -> Escaping.MARKDOWN;
            case "bbcode" -> Escaping.BBCODE;
            case "csv", "tsv" -> Escaping.CSV;
            case "json" -> Escaping.JSON;
            case "txt", "text" -> Escaping.TEXT;
            default -> texts.values().stream().anyMatch(MARKUP.asPredicate()) ? Escaping.HTML : Escaping.TEXT;
        };
    }

    /** Returns the path, from the template's folder, of the partial that a file names. */
    String partialName(String from, String partial) {
        int dot = mainName().lastIndexOf('.');
        String extension = dot < 0 ? ".mustache" : mainName().substring(dot);
        try {
            Path path = Path.of(from).resolveSibling(partial.endsWith(extension) ? partial : partial + extension);
            return path.normalize().toString().replace(File.separatorChar, '/');
        } catch (InvalidPathException e) {
            throw new SettingException("\"" + LineText.oneLine(partial) + "\" is no file name");
        }
    }

    private Path partial(String name) {
        try {
            Path folder = requireNonNull(main.getParent()).toRealPath();
            Path file = folder.resolve(name).normalize();
            if (!file.startsWith(folder) || !file.toRealPath().startsWith(folder)) {
                throw new SettingException(name + " lies outside the template's folder");
            }
            return file;
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    private static String read(Path file, String name) {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new SettingException("the template " + name + " is not a file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MAX_BYTES + 1);
            if (bytes.length > MAX_BYTES) {
                throw new SettingException("the template " + name + " is larger than the limit of 1 MB");
            }
            return decode(bytes, name);
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    private static String decode(byte[] bytes, String name) {
        int mark = bytes.length < 2 ? 0 : ByteBuffer.wrap(bytes).getChar();
        Charset charset = mark == 0xFEFF || mark == 0xFFFE ? UTF_16 : UTF_8;
        CharBuffer decoded = CharBuffer.allocate(bytes.length);
        boolean broken = charset.newDecoder()
                .decode(ByteBuffer.wrap(bytes), decoded, true)
                .isError();
        String text = decoded.flip().toString().replaceFirst("^\\x{FEFF}", "").replaceAll("\r(?!\n)", "\n");
        int end = text.indexOf(0);
        if (broken || end >= 0) {
            long line = 1
                    + text.chars()
                            .limit(end < 0 ? text.length() : end)
                            .filter(letter -> letter == '\n')
                            .count();
            throw new SettingException(
                    name + ", line " + line + ": this is not UTF-8 text; save the template as UTF-8");
        }
        return text;
    }

    private static SettingException unreadable(String name, IOException e) {
        String reason = e instanceof NoSuchFileException
                ? "there is no such file"
                : e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
        return new SettingException("cannot read the template " + name + ": " + reason);
    }
}
