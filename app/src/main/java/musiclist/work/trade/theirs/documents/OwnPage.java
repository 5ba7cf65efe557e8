package musiclist.work.trade.theirs.documents;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.jsoup.parser.StreamParser;

/** Reads the page that {@code export html} writes. It keeps one album at a time, since the tracks make it large. */
final class OwnPage {
    /** What every such page has at the start of its body. */
    static final String SIGN = "<a class=\"skip\" href=\"#list\">Skip to the albums</a>";

    private OwnPage() {}

    static ListDocument read(InputStream in, DocumentLimits limits) throws IOException {
        CellGrid grid = new CellGrid(limits);
        int index = 0;
        grid.add(index++, 0, List.of("Artist", "Date", "Title", "Options"));
        boolean ended = false;
        try (StreamParser parser = new StreamParser(Parser.htmlParser().setTrackPosition(true))) {
            parser.parse(new InputStreamReader(in, UTF_8), "");
            for (Iterator<Element> elements = parser.iterator(); elements.hasNext(); ) {
                Element element = elements.next();
                if (element.nameIs("li") && element.hasClass("album")) {
                    grid.add(index++, element.sourceRange().start().lineNumber(), cells(element));
                    element.remove();
                }
                ended |= element.nameIs("footer");
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        if (!ended) {
            throw new IOException("it is a web page from ml that is cut short. Ask for it again");
        }
        return new ListDocument(ListDocument.PAGE, List.of(new ListDocument.Part("", true, grid.rows())), true);
    }

    private static List<String> cells(Element album) {
        String options = album.select("abbr.mark").stream()
                .map(mark -> "[" + CellGrid.oneLine(mark.text()) + "]")
                .collect(Collectors.joining(" "));
        return List.of(artist(album), text(album, "date"), text(album, "title"), options);
    }

    /** A row names its artist unless that is the one of its section's heading. */
    private static String artist(Element album) {
        String named = text(album, "performer").isEmpty() ? text(album, "owner") : text(album, "performer");
        Element section = album.closest("section");
        Element heading = section == null || !named.isEmpty() ? null : section.selectFirst("h2 > bdi");
        return heading == null ? named : CellGrid.oneLine(heading.text());
    }

    private static String text(Element album, String className) {
        return CellGrid.oneLine(album.getElementsByClass(className).text());
    }
}
