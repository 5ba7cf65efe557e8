package musiclist.query;

import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import musiclist.query.Token.Kind;
import musiclist.report.UsageError;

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
        return parts.size() == 1 ? parts.get(0) : new Logic.Or(parts);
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
            return terms.parse(token);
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
