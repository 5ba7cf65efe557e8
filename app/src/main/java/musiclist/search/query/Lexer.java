package musiclist.search.query;

import java.util.ArrayList;
import java.util.List;
import musiclist.base.dates.DateSpan;
import musiclist.base.dates.Dates;
import musiclist.base.text.WindowsPaths;
import musiclist.search.query.Token.Kind;

/** Cuts a query into tokens, and tells the parentheses and quotes of the language from those in a title. */
final class Lexer {
    private final QueryText source;
    private final String text;

    Lexer(QueryText source) {
        this.source = source;
        this.text = source.text();
    }

    /** Cuts the source at spaces outside quotes. */
    List<Token> ofText() {
        List<Token> tokens = split(0, text.length());
        for (Token token : tokens) {
            Token value = token.from(token.sign() + 1);
            if (value.text().startsWith("\"") && value.unquoted().equals(value)) {
                throw source.error(value, "this quote is not closed at the end of a word");
            }
        }
        return tokens;
    }

    /** Takes the words that a shell has cut already. The source is those words, joined by single spaces. */
    List<Token> ofWords(List<String> words) {
        List<Token> tokens = new ArrayList<>();
        int start = 0;
        for (String word : words) {
            int end = start + word.length();
            List<Token> inner = split(start, end);
            if (!isQuery(inner) || isDateInWords(word)) {
                addWord(tokens, start, end);
            } else if (words.size() > 1 && standsAlone(inner)) {
                tokens.add(new Token(Kind.OPEN, "", start));
                tokens.addAll(inner);
                tokens.add(new Token(Kind.CLOSE, "", end));
            } else {
                tokens.addAll(inner);
            }
            start = end + 1;
        }
        return tokens;
    }

    /** A shell makes {@code date:8 May 1977} of {@code date:"8 May 1977"}. */
    private static boolean isDateInWords(String argument) {
        Token term = Token.word(argument, 0);
        String value = argument.substring(term.sign() + 1);
        return term.field().orElse(null) == Field.DATE
                && DateSpan.of(value.split(" ", 2)[0]) == null
                && Dates.isDate(value);
    }

    /** Returns whether one argument holds several parts of a query, and so is no phrase. */
    private static boolean isQuery(List<Token> tokens) {
        List<Token> words = tokens.stream()
                .filter(token -> token.kind() != Kind.OPEN && token.kind() != Kind.CLOSE)
                .toList();
        if (words.size() < 2) {
            return words.size() == 1
                    && tokens.get(0).kind() == Kind.OPEN
                    && tokens.get(tokens.size() - 1).kind() == Kind.CLOSE;
        }
        for (Token word : words) {
            boolean field =
                    word.field().isPresent() && word.sign() < word.text().length() - 1;
            Token value = word.from(word.sign() + 1);
            boolean quoted = value.text().startsWith("\"") && !value.unquoted().equals(value);
            boolean isSyntax = word.equals(words.get(0)) ? quoted || (field && takesOneWord(word)) : field;
            if (isSyntax || word.kind() != Kind.TERM) {
                return true;
            }
        }
        return false;
    }

    private static boolean takesOneWord(Token term) {
        SearchField field = term.field().orElseThrow();
        boolean bareOption = field == Field.OPTION && term.text().indexOf('=', term.sign() + 1) < 0;
        boolean regex = term.text().charAt(term.sign()) == '~';
        return !regex
                && (field.isNumber()
                        || field == Field.DATE
                        || field == Field.FORMAT
                        || field == Field.FINGERPRINT
                        || bareOption);
    }

    private static boolean standsAlone(List<Token> tokens) {
        int depth = 0;
        for (Token token : tokens) {
            depth += token.kind() == Kind.OPEN ? 1 : token.kind() == Kind.CLOSE ? -1 : 0;
        }
        Kind first = tokens.get(0).kind();
        Kind last = tokens.get(tokens.size() - 1).kind();
        return depth == 0 && first != Kind.OR && first != Kind.AND && (last == Kind.TERM || last == Kind.CLOSE);
    }

    private List<Token> split(int from, int to) {
        List<Token> tokens = new ArrayList<>();
        for (int start = from; start < to; ) {
            int end = start;
            while (end < to && !Character.isWhitespace(text.charAt(end))) {
                end = skipQuoted(end, start, to) + 1;
            }
            addWord(tokens, start, end);
            start = end + 1;
        }
        return tokens;
    }

    /**
     * Returns the position of the closing quote if one opens here, else the same position. A quote opens only before a
     * word or value and closes only after it, which leaves {@code 12"} and {@code Rockin'} alone.
     */
    private int skipQuoted(int at, int wordStart, int to) {
        char quote = text.charAt(at);
        if ((quote != '"' && quote != '\'') || (at > wordStart && "(:=~".indexOf(text.charAt(at - 1)) < 0)) {
            return at;
        }
        for (int end = at + 1; end < to; end++) {
            boolean endsWord =
                    end + 1 == to || text.charAt(end + 1) == ')' || Character.isWhitespace(text.charAt(end + 1));
            if (text.charAt(end) == quote && endsWord && (text.charAt(end - 1) != '\\' || isFolder(at, end))) {
                return end;
            }
        }
        return at;
    }

    /** Returns whether two quotes enclose a folder of Windows, whose last backslash is no escape. */
    private boolean isFolder(int opening, int closing) {
        String quoted = text.substring(opening + 1, closing);
        return quoted.indexOf('"') < 0
                && (WindowsPaths.startsWithDrive(quoted)
                        ? WindowsPaths.isWhole(quoted)
                        : WindowsPaths.startsShare(quoted, 0));
    }

    private void addWord(List<Token> tokens, int from, int to) {
        int start = from;
        for (int at = from; at < to && (text.charAt(at) == '(' || text.startsWith("NOT(", at)); at++) {
            if (text.charAt(at) != '(') {
                addParentheses(tokens, Kind.OPEN, start, at);
                tokens.add(Token.word("NOT", at));
                start = at + "NOT".length();
                at = start;
            }
        }
        addTerm(tokens, start, to);
    }

    /** Adds a term, and apart from it the parentheses at its ends that pair with none inside it. */
    private void addTerm(List<Token> tokens, int from, int to) {
        int start = from;
        while (start < to && text.charAt(start) == '(') {
            start++;
        }
        int end = to;
        while (end > start && text.charAt(end - 1) == ')' && !text.startsWith("\\)", end - 2)) {
            end--;
        }
        Unpaired unpaired = unpaired(start, end);
        start = Math.max(from, start - unpaired.closing());
        end = Math.min(to, end + unpaired.opening());
        addParentheses(tokens, Kind.OPEN, from, start);
        if (start < end) {
            tokens.add(Token.word(text.substring(start, end), start));
        }
        addParentheses(tokens, Kind.CLOSE, end, to);
    }

    private void addParentheses(List<Token> tokens, Kind kind, int from, int to) {
        for (int at = from; at < to; at++) {
            tokens.add(new Token(kind, text.substring(at, at + 1), at));
        }
    }

    private record Unpaired(int opening, int closing) {}

    private Unpaired unpaired(int start, int end) {
        int opening = 0;
        int closing = 0;
        for (int at = start; at < end; ) {
            char letter = text.charAt(at);
            if (letter == '(') {
                opening++;
            } else if (letter == ')' && opening > 0) {
                opening--;
            } else if (letter == ')') {
                closing++;
            }
            at = letter == '\\' ? at + 2 : skipQuoted(at, start, end) + 1;
        }
        return new Unpaired(opening, closing);
    }
}
