package musiclist.work.trade.theirs.documents;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import musiclist.base.dates.DateReader;
import musiclist.base.encoding.TextDecoder;
import musiclist.base.report.Monitor;
import org.jspecify.annotations.Nullable;

/** Turns a workbook or a web page into rows and lines. It tells the kind by the content. */
public final class DocumentReader {
    private static final int SNIFFED_BYTES = 256 << 10;
    private static final String ZIP = "PK\3\4";
    private static final Pattern MARKUP = Pattern.compile(
            "(?i)\\A\\s*+<(?:!doctype|!--|\\?xml|(?:html|head|body|meta|link|title|style|script|table|div|pre|h\\d|p|br"
                    + "|[uod]l|li|center|font|span|section|article|main|b|strong|a)[\\s>/])|\\n<(?:!doctype )?html[\\s>]");
    private static final Pattern FLAT_ODS = Pattern.compile("(?s)<office:document\\s[^>]*opendocument\\.spreadsheet");

    private DocumentReader() {}

    /** Returns whether a file that starts with these bytes is a document, and neither plain text nor JSON. */
    public static boolean recognises(byte[] head) {
        String bytes = new String(head, ISO_8859_1);
        return bytes.startsWith(ZIP)
                || UnreadKinds.recognises(bytes)
                || MARKUP.matcher(TextDecoder.decode(head, ISO_8859_1).text()).find();
    }

    /** Reads a document from its first byte. The message of an exception follows "Cannot read FILE: ". */
    public static ListDocument read(InputStream file, @Nullable Charset encoding, DateReader dates, Monitor monitor)
            throws IOException {
        InputStream in = new BufferedInputStream(file);
        in.mark(SNIFFED_BYTES);
        String head = new String(in.readNBytes(SNIFFED_BYTES), ISO_8859_1);
        in.reset();
        DocumentLimits limits = new DocumentLimits(monitor);
        if (UnreadKinds.recognises(head)) {
            throw UnreadKinds.refusal(new String(in.readNBytes(DocumentLimits.WORKBOOK_BYTES), ISO_8859_1));
        }
        if (head.startsWith(ZIP) || FLAT_ODS.matcher(head).find()) {
            byte[] bytes = DocumentLimits.bytes(in, DocumentLimits.WORKBOOK_BYTES, ListDocument.WORKBOOK);
            try {
                return head.startsWith(ZIP)
                        ? zipped(bytes, limits, monitor)
                        : OdsSheets.read(new ByteArrayInputStream(bytes), limits, monitor);
            } catch (IOException | XMLStreamException | RuntimeException e) {
                // The libraries report damage with any unchecked exception.
                monitor.stopIfCancelled();
                throw ZippedDocument.damaged(e);
            }
        }
        if (head.contains(OwnPage.SIGN)) {
            return OwnPage.read(in, limits);
        }
        return WebPage.read(
                DocumentLimits.bytes(in, DocumentLimits.PAGE_BYTES, ListDocument.PAGE), encoding, dates, limits);
    }

    private static ListDocument zipped(byte[] bytes, DocumentLimits limits, Monitor monitor)
            throws IOException, XMLStreamException {
        try (ZippedDocument zip = new ZippedDocument(bytes, limits)) {
            if (zip.has(XlsxParts.WORKBOOK)) {
                return XlsxSheets.read(bytes, zip, limits, monitor);
            }
            UnreadKinds.requireOds(zip);
            try (InputStream content = zip.open("content.xml")) {
                return OdsSheets.read(content, limits, monitor);
            }
        }
    }
}
