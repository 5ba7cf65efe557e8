package musiclist.search.query;

import java.util.Optional;

/** A piece of a query, and where it starts in the {@link QueryText}. */
record Token(Kind kind, String text, int at) {
    enum Kind {
        TERM,
        AND,
        OR,
        NOT,
        OPEN,
        CLOSE,
        END
    }

    /** Returns an operator or a term. Operators are in capitals, so that "not" and "or" can be searched for. */
    static Token word(String text, int at) {
        Kind kind = switch (text) {
            case "AND" -> Kind.AND;
            case "OR" -> Kind.OR;
            case "NOT" -> Kind.NOT;
            default -> Kind.TERM;
        };
        return new Token(kind, text, at);
    }

    /** Returns the position of the sign in {@code name:value}, or -1 if the text does not start like that. */
    int sign() {
        int end = 0;
        while (end < text.length() && text.charAt(end) < 0x80 && Character.isLetter(text.charAt(end))) {
            end++;
        }
        return end > 0 && end < text.length() && ":=~<>".indexOf(text.charAt(end)) >= 0 ? end : -1;
    }

    /** Returns the known field that the text starts with. */
    Optional<SearchField> field() {
        int sign = sign();
        return sign < 0 ? Optional.empty() : SearchField.named(text.substring(0, sign));
    }

    /** Returns the text from a position on. */
    Token from(int start) {
        return part(start, text.length());
    }

    Token part(int start, int end) {
        return new Token(kind, text.substring(start, end), at + start);
    }

    /** Returns what stands between the quotes, or this token if it is not quoted as a whole. */
    Token unquoted() {
        int last = text.length() - 1;
        if (last < 1 || text.charAt(0) != text.charAt(last) || "\"'".indexOf(text.charAt(0)) < 0) {
            return this;
        }
        return new Token(kind, text.substring(1, last).replace("\\\"", "\""), at + 1);
    }
}
