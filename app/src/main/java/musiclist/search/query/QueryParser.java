package musiclist.search.query;

import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import musiclist.base.report.UsageError;
import musiclist.search.query.Token.Kind;

/** Builds a {@link Query} from what the user typed. NOT binds tightest, then AND, which may be left out, then OR. */
public final class QueryParser {
    private static final int DEEPEST = 64;

    private final QueryText source;
    private final TermParser terms;
    private final List<Token> tokens;
    private int next;

    private QueryParser(QueryText source, List<Token> tokens, Clock clock) {
        this.source = source;
        this.terms = new TermParser(source, clock);
        this.tokens = tokens;
    }

    /**
     * Parses a command's arguments. One with spaces is a phrase, unless it is plainly a query of its own.
     *
     * @throws UsageError pointing at what is wrong
     */
    public static Query parse(List<String> words, Clock clock) {
        if (words.isEmpty()) {
            return Query.ALL;
        }
        QueryText source = new QueryText(String.join(" ", words));
        return new QueryParser(source, new Lexer(source).ofWords(words), clock).whole();
    }

    /**
     * Parses a query in one string, where quotes make a phrase. A blank one is {@link Query#ALL}.
     *
     * @throws UsageError pointing at what is wrong
     */
    public static Query parse(String text, Clock clock) {
        QueryText source = new QueryText(text);
        return new QueryParser(source, new Lexer(source).ofText(), clock).whole();
    }

    private Query whole() {
        Query query = tokens.isEmpty() ? Query.ALL : anyOf(0);
        if (peek().kind() != Kind.END) {
            throw source.error(peek(), "this ) closes nothing");
        }
        return query;
    }

    private Query anyOf(int depth) {
        List<Query> parts = new ArrayList<>();
        do {
            parts.add(allOf(depth));
        } while (accept(Kind.OR));
        return Logic.anyOf(parts);
    }

    private Query allOf(int depth) {
        List<Query> parts = new ArrayList<>();
        do {
            boolean negated = false;
            while (accept(Kind.NOT)) {
                negated = !negated;
            }
            Query part = operand(depth);
            parts.add(negated ? Query.not(part) : part);
        } while (accept(Kind.AND) || startsOperand(peek().kind()));
        return Query.and(parts);
    }

    private static boolean startsOperand(Kind kind) {
        return kind == Kind.TERM || kind == Kind.NOT || kind == Kind.OPEN;
    }

    private Query operand(int depth) {
        Token token = peek();
        if (accept(Kind.TERM)) {
            return withSegue(token);
        }
        if (!accept(Kind.OPEN)) {
            String place =
                    token.text().isEmpty() ? "after " + tokens.get(next - 1).text() : "before " + token.text();
            throw source.error(token, "expected something to search for " + place);
        }
        if (depth == DEEPEST) {
            throw source.error(token, "query nesting is limited to " + DEEPEST + " levels of parentheses");
        }
        Query inner = anyOf(depth + 1);
        if (!accept(Kind.CLOSE)) {
            throw source.error(token, "this ( is not closed");
        }
        return inner;
    }

    /** Reads {@code scarlet > fire} without quotes as those three words, or as one song after the other. */
    private Query withSegue(Token first) {
        List<Query> words = new ArrayList<>(List.of(terms.parse(first)));
        StringBuilder songs = new StringBuilder(first.unquoted().text());
        while (isWord(first)
                && Segue.isMark(peek().text())
                && next + 1 < tokens.size()
                && isWord(tokens.get(next + 1))) {
            words.add(terms.parse(tokens.get(next++)));
            Token song = tokens.get(next++);
            words.add(terms.parse(song));
            songs.append(" > ").append(song.unquoted().text());
        }
        Segue segue = words.size() == 1 ? null : Segue.of(songs.toString());
        return segue == null ? Query.and(words) : Logic.anyOf(List.of(Query.and(words), segue));
    }

    private static boolean isWord(Token token) {
        return token.kind() == Kind.TERM && token.field().isEmpty();
    }

    private boolean accept(Kind kind) {
        boolean found = peek().kind() == kind;
        if (found) {
            next++;
        }
        return found;
    }

    private Token peek() {
        return next < tokens.size()
                ? tokens.get(next)
                : new Token(Kind.END, "", source.text().length());
    }
}
