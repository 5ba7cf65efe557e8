package musiclist.search.query;

import musiclist.base.report.UsageError;

/** A query as the user typed it, for errors that point at a place in it. */
record QueryText(String text) {
    private static final int CONTEXT = 36;

    /** Returns an error that shows the query, or of a long one the part that matters, with carets under the token. */
    UsageError error(Token token, String message) {
        int start = Math.min(token.at(), text.length());
        int end = Math.min(start + Math.min(token.text().length(), CONTEXT), text.length());
        int from = Math.max(0, start - CONTEXT);
        int to = Math.min(text.length(), end + CONTEXT);
        String before = (from > 0 ? "..." : "") + printable(text.substring(from, start));
        String marked = printable(text.substring(start, end));
        String after = printable(text.substring(end, to)) + (to < text.length() ? "..." : "");
        return new UsageError(printable(message) + "\n  " + before + marked + after + "\n  " + " ".repeat(width(before))
                + "^".repeat(Math.max(1, width(marked))));
    }

    private static String printable(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }

    private static int width(String text) {
        return text.codePoints().map(QueryText::width).sum();
    }

    private static int width(int point) {
        if (Character.getType(point) == Character.NON_SPACING_MARK) {
            return 0;
        }
        return (point >= 0x2E80 && point <= 0xD7A3) || (point >= 0xFF01 && point <= 0xFF60) || point >= 0x1F300 ? 2 : 1;
    }
}
