package musiclist.work.trade.theirs.documents;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** Turns an element of a web page into its lines of text and its tables, in the order in which a browser shows them. */
final class PageText {
    private static final Set<String> PREFORMATTED = Set.of("pre", "textarea", "xmp", "listing", "plaintext");
    private static final Set<String> HEADINGS = Set.of("h1", "h2", "h3", "h4", "h5", "h6", "caption", "summary", "dt");
    private static final Set<String> BOLD = Set.of("b", "strong");
    private static final Set<String> BLOCKS = Set.of(
            ("address article aside blockquote br center dd details dir div dl fieldset figcaption figure footer form"
                            + " header hr legend li main menu ol p section ul")
                    .split(" ", -1));
    private static final int MOST_CELLS = 12;
    private static final Pattern SOURCE_BLANKS = Pattern.compile("\\s++");

    private final Predicate<String> hasDate;
    private final DocumentLimits limits;
    private final List<ListDocument.Part> parts = new ArrayList<>();
    private final StringBuilder line = new StringBuilder();
    private int number;
    private boolean hasText;
    private boolean hasPlainText;

    PageText(Predicate<String> hasDate, DocumentLimits limits) {
        this.hasDate = hasDate;
        this.limits = limits;
    }

    /** Can be called once. */
    List<ListDocument.Part> partsOf(Element element) throws IOException {
        walk(element, false, false);
        endLine();
        return parts;
    }

    private void walk(Element element, boolean inPre, boolean inHeading) throws IOException {
        String name = element.normalName();
        boolean pre =
                inPre || PREFORMATTED.contains(name) || element.attr("style").matches("(?s).*white-space: ?pre.*");
        boolean heading = inHeading || HEADINGS.contains(name) || BOLD.contains(name);
        boolean block = BLOCKS.contains(name) || HEADINGS.contains(name) || PREFORMATTED.contains(name);
        if (block) {
            endLine();
        }
        for (Node child : element.childNodes()) {
            if (child instanceof TextNode text) {
                append(text, pre, heading);
            } else if (child instanceof Element table && table.nameIs("table")) {
                endLine();
                new PageTable(hasDate, limits).partsOf(table).forEach(this::add);
            } else if (child instanceof Element row && isRow(row)) {
                endLine();
                number = row.sourceRange().start().lineNumber();
                hasText = true;
                hasPlainText = true;
                line.append(String.join(" - ", row.children().eachText()));
                endLine();
            } else if (child instanceof Element inner) {
                line.append(startsField(inner) ? " " : "");
                walk(inner, pre, heading);
            }
        }
        if (block) {
            endLine();
        }
    }

    /** Returns whether an element is a row of a table that is made of {@code div} elements: one of several alike, with one date. */
    private boolean isRow(Element element) {
        List<Element> cells = element.children();
        return cells.size() > 1
                && cells.size() <= MOST_CELLS
                && cells.stream()
                        .allMatch(cell ->
                                cell.nameIs("div") && cell.children().stream().noneMatch(Element::isBlock))
                && element.ownText().isEmpty()
                && Stream.of(element.previousElementSibling(), element.nextElementSibling())
                        .anyMatch(other -> other != null && other.childrenSize() == cells.size())
                && cells.stream().map(Element::text).filter(hasDate).count() == 1;
    }

    /** A style sheet sets such neighbours apart, so the source may have no space between them. */
    private static boolean startsField(Element element) {
        return element.previousSibling() instanceof Element before
                && !element.className().isEmpty()
                && !before.className().isEmpty()
                && !before.className().equals(element.className());
    }

    private void append(TextNode node, boolean pre, boolean heading) throws IOException {
        String[] lines = node.getWholeText().split("\n", -1);
        // The line break that follows <pre> is in the source but not in the text, so lines are counted from the end.
        int first = node.sourceRange().end().lineNumber() - lines.length + 1;
        for (int at = 0; at < lines.length; at++) {
            if (at > 0 && pre) {
                endLine();
            }
            String text = pre
                    ? lines[at]
                    : SOURCE_BLANKS.matcher((at > 0 ? " " : "") + lines[at]).replaceAll(" ");
            boolean repeatsBlank =
                    !pre && text.startsWith(" ") && (line.isEmpty() || line.charAt(line.length() - 1) == ' ');
            line.append(text, repeatsBlank ? 1 : 0, text.length());
            if (!CellGrid.oneLine(text).isEmpty()) {
                number = hasText ? number : Math.max(1, first + at);
                hasText = true;
                hasPlainText |= !heading;
            }
        }
    }

    private void endLine() throws IOException {
        if (hasText) {
            limits.countCells(1, line.length());
            String text = line.toString().replace('\u00A0', ' ').strip();
            add(new ListDocument.Part("", false, List.of(new ListDocument.Row(number, List.of(text), !hasPlainText))));
        }
        line.setLength(0);
        hasText = false;
        hasPlainText = false;
    }

    /** Lines that follow each other are one part. */
    private void add(ListDocument.Part part) {
        if (part.table()) {
            parts.add(part);
            return;
        }
        if (parts.isEmpty() || parts.get(parts.size() - 1).table()) {
            parts.add(new ListDocument.Part("", false, new ArrayList<>()));
        }
        parts.get(parts.size() - 1).rows().addAll(part.rows());
    }
}
