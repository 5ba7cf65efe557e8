package musiclist.work.trade.theirs.documents;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import musiclist.base.encoding.TextDecoder;
import musiclist.base.report.Monitor;
import org.jspecify.annotations.Nullable;

/** Turns a workbook or a web page into rows and lines. */
public final class DocumentReader {
    private static final Pattern MARKUP = Pattern.compile(
            "(?i)\\s*+<(?:!doctype|!--|\\?xml|(?:html|head|body|meta|title|table|div|pre|h\\d|p|ul)[\\s>])");

    private DocumentReader() {}

    /** Returns whether a file that starts with these bytes is a document, and neither plain text nor JSON. */
    public static boolean recognises(byte[] head) {
        String bytes = new String(head, StandardCharsets.ISO_8859_1);
        String text = TextDecoder.decode(head, StandardCharsets.ISO_8859_1).text();
        return Stream.of("PK\3\4", "\320\317\021\340", "%PDF", "{\\rtf").anyMatch(bytes::startsWith)
                || MARKUP.matcher(text).lookingAt();
    }

    /** Reads a document from its first byte. The message of an exception follows "Cannot read FILE: ". */
    public static ListDocument read(InputStream in, @Nullable Charset encoding, Monitor monitor) throws IOException {
        throw new IOException("it is a workbook, a document or a web page. Save its table as CSV");
    }
}
