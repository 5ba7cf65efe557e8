package musiclist.work.trade.theirs.documents;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import musiclist.base.dates.DateReader;
import musiclist.base.encoding.TextDecoder;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.parser.Parser;
import org.jsoup.parser.StreamParser;
import org.jspecify.annotations.Nullable;

/** Decodes and parses a web page, and removes what is no part of its text. Nothing that it links to is fetched. */
final class WebPage {
    private static final int ELEMENTS = 500_000;
    private static final int SNIFFED_BYTES = 16 << 10;
    private static final Pattern DECLARED = Pattern.compile(
            "(?i)<(?:meta\\s[^>]{0,200}?charset|\\?xml\\s[^>]{0,50}?encoding)\\s*=\\s*[\"']?([\\w.:-]+)");
    private static final String NO_TEXT = "head, script, style, template, svg, nav, select, iframe, noframes";

    /** The letters of the columns and the numbers of the rows, which Google Sheets saves with a sheet. */
    private static final String GOOGLE_MARGINS =
            "table.waffle > thead, table.waffle th, table.waffle .freezebar-cell, #sheet-menu";

    /** The comments on cells and the links to the sheets, which LibreOffice and Excel save with a workbook. */
    private static final String WORKBOOK_EXTRAS = "comment, .msocomtxt, .msocomspan1, a[href~=^#table\\d+$]";

    private WebPage() {}

    static ListDocument read(byte[] bytes, @Nullable Charset encoding, DateReader dates, DocumentLimits limits)
            throws IOException {
        Document page = parse(decode(bytes, encoding), limits);
        Element frame = page.selectFirst("frame[src], iframe[src], link#shLink");
        nameSheets(page);
        page.select(String.join(", ", NO_TEXT, GOOGLE_MARGINS, WORKBOOK_EXTRAS)).remove();
        List<ListDocument.Part> parts = new PageText(line -> dates.dayIn(line) != null, limits).partsOf(page);
        if (parts.isEmpty()) {
            throw new IOException(
                    frame == null
                            ? "it is a web page with no text. If a script shows the list, copy it from the browser into a text file"
                            : "it is a web page that only shows other files, such as "
                                    + CellGrid.oneLine(frame.attr("src") + frame.attr("href"))
                                    + ". Compare the file that holds the list");
        }
        return new ListDocument(ListDocument.PAGE, parts, false);
    }

    /** Bytes that are valid UTF-8 count for more than the declaration, which is often left from a template. */
    private static String decode(byte[] bytes, @Nullable Charset given) {
        Charset legacy = given != null ? given : declared(bytes);
        boolean sevenBits = legacy != null && legacy.name().startsWith("ISO-2022");
        String text = legacy != null && sevenBits
                ? new String(bytes, legacy)
                : TextDecoder.decode(bytes, legacy).text();
        return text.replace("\r\n", "\n").replace('\r', '\n');
    }

    private static @Nullable Charset declared(byte[] bytes) {
        Matcher declared = DECLARED.matcher(new String(bytes, 0, Math.min(bytes.length, SNIFFED_BYTES), ISO_8859_1));
        Charset charset = declared.find() ? TextDecoder.charset(declared.group(1)) : null;
        if (charset == null
                || charset.name().startsWith("UTF")
                || charset.name().equals("US-ASCII")) {
            return null;
        }
        // Browsers read Latin-1 as the Windows page, and pages rely on that for their dashes and quotes.
        return charset.equals(ISO_8859_1) ? TextDecoder.charset("western") : charset;
    }

    private static Document parse(String text, DocumentLimits limits) throws IOException {
        try (StreamParser parser = new StreamParser(Parser.htmlParser().setTrackPosition(true))) {
            int count = 0;
            for (Iterator<Element> elements = parser.parse(text, "").iterator(); elements.hasNext(); elements.next()) {
                limits.countCells(0, 0);
                if (++count > ELEMENTS) {
                    throw new IOException("it has more than 500,000 elements, the limit for a web page");
                }
            }
            return parser.document();
        }
    }

    /** Makes the name of each sheet a plain heading, in a workbook that was saved as one page. */
    private static void nameSheets(Document page) {
        for (Element name : page.select("a[name^=table] > h1 > em")) {
            Element heading = name.parent();
            if (heading != null) {
                heading.textNodes().forEach(Node::remove);
            }
        }
        for (Element tab : page.select("#sheet-menu > li[id~=^sheet-button-.]")) {
            Element sheet = page.getElementById(tab.id().substring("sheet-button-".length()));
            if (sheet != null) {
                sheet.prependElement("h1").text(tab.text());
            }
        }
    }
}
