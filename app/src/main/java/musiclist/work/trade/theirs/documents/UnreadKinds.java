package musiclist.work.trade.theirs.documents;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import java.io.IOException;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Names the kinds of document that ml does not read, and says how to save each as one that it does. */
final class UnreadKinds {
    private static final String OLD_OFFICE = "\320\317\021\340";
    private static final String SAVE_SHEET = "Open it, and save it as .xlsx or CSV";
    private static final String SAVE_TEXT = "Open it, and save it as a web page or as plain text";
    private static final String LOCKED = "it is protected by a password. Open it, and save a copy without one";
    private static final Pattern PAGE_ARCHIVE =
            Pattern.compile("(?is)bplist00.*WebMainResource|(?:From|MIME-Version):.{0,900}multipart/related");
    private static final Pattern EXCEL_XML = Pattern.compile("(?s).{0,3}<\\?xml.{0,200}<(?:ss:)?Workbook\\s");

    private UnreadKinds() {}

    /** Takes the start of a file, with one char for each byte. */
    static boolean recognises(String head) {
        return Stream.of(OLD_OFFICE, "%PDF", "{\\rtf").anyMatch(head::startsWith)
                || PAGE_ARCHIVE.matcher(head).lookingAt()
                || EXCEL_XML.matcher(head).lookingAt();
    }

    /** Takes a file that was {@link #recognises recognised}, with one char for each byte. */
    static IOException refusal(String file) {
        if (file.startsWith(OLD_OFFICE)) {
            return new IOException(oldOffice(file));
        }
        if (file.startsWith("%PDF")) {
            return new IOException("it is a PDF document. Copy its text into a text file, or ask for the original");
        }
        if (file.startsWith("{\\rtf")) {
            return new IOException("it is a Rich Text document (.rtf). " + SAVE_TEXT);
        }
        return new IOException(
                EXCEL_XML.matcher(file).lookingAt()
                        ? "it is a workbook in the XML format of Excel 2003. " + SAVE_SHEET
                        : "it is a web archive (.mht, .webarchive). Open it in a browser, and save it as HTML");
    }

    /** Refuses a zip file unless it is an OpenDocument spreadsheet without a password. */
    static void requireOds(ZippedDocument zip) throws IOException {
        String type = zip.start("mimetype");
        if (zip.start("META-INF/manifest.xml").contains("encryption-data")) {
            throw new RefusedDocument(LOCKED);
        }
        if (!type.contains("opendocument.spreadsheet")) {
            throw new RefusedDocument(zipped(zip, type));
        }
    }

    private static String zipped(ZippedDocument zip, String type) {
        if (zip.has("word/document.xml")) {
            return "it is a Word document (.docx). " + SAVE_TEXT;
        }
        if (type.contains("opendocument.text")) {
            return "it is an OpenDocument text (.odt). " + SAVE_TEXT;
        }
        if (zip.has("xl/workbook.bin")) {
            return "it is a binary Excel workbook (.xlsb). " + SAVE_SHEET;
        }
        if (zip.names().stream().anyMatch(name -> name.endsWith(".iwa") || name.endsWith("/Index.zip"))) {
            return "it is a document of Apple's Numbers or Pages. Open it, and export it to Excel, CSV or plain text";
        }
        return "it is a zip archive, and no workbook. Unpack it first";
    }

    private static String oldOffice(String file) {
        if (hasStream(file, "EncryptedPackage")) {
            return LOCKED;
        }
        if (hasStream(file, "WordDocument")) {
            return "it is an old Word document (.doc). " + SAVE_TEXT;
        }
        return hasStream(file, "Workbook") || hasStream(file, "Book")
                ? "it is an old Excel workbook (.xls). " + SAVE_SHEET
                : "it is an old Office file, such as an .xls workbook. " + SAVE_SHEET;
    }

    private static boolean hasStream(String file, String name) {
        return file.contains(new String((name + "\0").getBytes(UTF_16LE), ISO_8859_1));
    }
}
