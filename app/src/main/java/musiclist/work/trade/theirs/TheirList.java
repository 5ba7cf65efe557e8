package musiclist.work.trade.theirs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import musiclist.base.dates.DateReader;
import musiclist.base.encoding.TextDecoder;
import musiclist.base.report.Failure;
import musiclist.base.report.Monitor;
import musiclist.base.text.FileNames;
import musiclist.work.trade.TheirAlbum;
import musiclist.work.trade.theirs.documents.DocumentReader;

/**
 * The albums on a list, and the lines that gave none.
 *
 * @param passedOver the lines that were understood to be no albums, such as those of a setlist
 * @param form how it was read, in words such as "a folder listing"
 */
public record TheirList(
        List<TheirAlbum> albums, List<Unreadable> unreadable, List<Unreadable> passedOver, String form) {
    /** The sheet is named only in a workbook with several. */
    public record Unreadable(int line, String reason, String text, String sheet) {
        public Unreadable(int line, String reason, String text) {
            this(line, reason, text, "");
        }

        /** Returns the text with its sheet in front. */
        public String shown() {
            return sheet.isEmpty() ? text : sheet + ": " + text;
        }
    }

    static final String CSV = "CSV";
    static final String JSON = "JSON";

    private static final int SNIFFED_BYTES = 1024;
    private static final int TEXT_LIMIT = 32 << 20;
    private static final Pattern JSON_START = Pattern.compile("\\s*+(?:\\{\\s*+[\"}]|\\[\\s*+(?:[{\\]]|$))");
    private static final Pattern CONTROL = Pattern.compile("[\\x01-\\x08\\x0E-\\x19]");

    /** Tells the format by the content. A list that cannot be read at all is a {@link Failure}. */
    public static TheirList read(Path file, ListHints hints, DateReader dates, Monitor monitor) {
        try {
            if (!Files.readAttributes(file, BasicFileAttributes.class).isRegularFile()) {
                throw new IOException("not a regular file");
            }
            try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
                return read(in, hints, dates, monitor);
            }
        } catch (IOException e) {
            throw Failure.of("read " + FileNames.display(file), e);
        }
    }

    /** Reads a list that is piped or pasted in, up to its end. */
    public static TheirList readStandardInput(InputStream in, ListHints hints, DateReader dates, Monitor monitor) {
        try {
            return read(new BufferedInputStream(in), hints, dates, monitor);
        } catch (IOException e) {
            throw Failure.of("read standard input", e);
        }
    }

    /** Returns whether it is CSV or JSON, which name their own columns and so leave nothing to guess. */
    public boolean describesItself() {
        return form.equals(CSV) || form.equals(JSON);
    }

    private static TheirList read(InputStream in, ListHints hints, DateReader dates, Monitor monitor)
            throws IOException {
        in.mark(SNIFFED_BYTES);
        byte[] head = in.readNBytes(SNIFFED_BYTES);
        in.reset();
        if (DocumentReader.recognises(head)) {
            return DocumentList.read(DocumentReader.read(in, hints.encoding(), dates, monitor), hints, dates, monitor);
        }
        String start = TextDecoder.decode(head, ISO_8859_1).text();
        refuseOtherFormats(new String(head, ISO_8859_1), start);
        if (JSON_START.matcher(start).lookingAt()) {
            return JsonList.read(in, dates, monitor);
        }
        byte[] bytes = in.readNBytes(TEXT_LIMIT + 1);
        if (bytes.length > TEXT_LIMIT) {
            throw new IOException("larger than 32 MB, the limit for a list in text or CSV");
        }
        return TextList.read(TextDecoder.decode(bytes, hints.encoding()).text(), hints, dates, monitor);
    }

    private static void refuseOtherFormats(String bytes, String text) throws IOException {

        if (bytes.startsWith("\037\213") || bytes.startsWith("7z\274\257") || bytes.startsWith("Rar!\032")) {
            throw new IOException("it is a packed file. Unpack it first");
        }
        if (text.indexOf('\0') >= 0 || CONTROL.matcher(text).results().count() * 20 > text.length()) {
            throw new IOException("it is not text. A list is text, CSV, a workbook, a web page or ml's JSON");
        }
    }

    /** Of a list with both what they have and what they want, keeps what they have. */
    public TheirList offered() {
        return without(TheirAlbum::isWish, "wanted");
    }

    /** Of a list with both what they have and what they want, keeps what they want. */
    public TheirList wished() {
        return without(album -> !album.isWish(), "offered");
    }

    private TheirList without(Predicate<TheirAlbum> other, String kind) {
        if (albums.stream().allMatch(other) || albums.stream().noneMatch(other)) {
            return this;
        }
        Stream<Unreadable> left = albums.stream()
                .filter(other)
                .map(album -> new Unreadable(album.line(), kind, album.text(), album.sheet()))
                .distinct();
        return new TheirList(
                albums.stream().filter(other.negate()).toList(),
                unreadable,
                Stream.concat(passedOver.stream(), left)
                        .sorted(Comparator.comparingInt(Unreadable::line))
                        .toList(),
                form);
    }
}
