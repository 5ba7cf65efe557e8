package musiclist.search.query;

import java.time.Clock;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.PatternSyntaxException;
import musiclist.audio.names.TagNames;
import musiclist.base.dates.DateSpan;
import musiclist.base.report.UsageError;
import musiclist.base.text.Fold;
import musiclist.base.text.Suggestions;
import musiclist.search.query.Amounts.Amount;
import org.jspecify.annotations.Nullable;

/** Turns one term, such as {@code leeds} or {@code date:1970..1979}, into a query. */
final class TermParser {
    private final QueryText source;
    private final Clock clock;
    private final TextTerms texts;

    TermParser(QueryText source, Clock clock) {
        this.source = source;
        this.clock = clock;
        this.texts = new TextTerms(clock);
    }

    Query parse(Token term) {
        int at = term.sign();
        SearchField field = term.field().orElse(null);
        if (field == null) {
            // "Live: Leeds" and "Scarlet>Fire" are titles, not misspelt fields.
            if (at >= 0
                    && "<>".indexOf(term.text().charAt(at)) < 0
                    && !term.text().startsWith(" ", at + 1)) {
                throw unknownField(term.part(0, at), term);
            }
            return texts.word(term.unquoted().text());
        }
        boolean takesText = !field.isNumber() && field != Field.DATE;
        if (takesText && term.text().charAt(at) == '>') {
            return texts.word(term.text()); // "City>Lights" names two songs.
        }
        Query condition = condition(field, term);
        boolean mayBeTitle = takesText && term.text().startsWith(": ", at); // "City: Lights"
        return mayBeTitle ? Logic.anyOf(List.of(condition, texts.word(term.text()))) : condition;
    }

    private Query condition(SearchField field, Token term) {
        int at = term.sign();
        char sign = term.text().charAt(at);
        Token value = term.from(at + 1).unquoted();
        if (sign == '<'
                || sign == '>'
                || value.text().startsWith("<")
                || value.text().startsWith(">")) {
            refuseComparison(field, sign, term);
        }
        if (value.text().isBlank()) {
            throw source.error(term, "expected a value right after " + field.label() + sign);
        }
        return sign == '~' ? regex(field, value) : comparison(field, sign, value);
    }

    private void refuseComparison(SearchField field, char sign, Token term) {
        String name = field.label();
        if (field.isNumber() || field == Field.DATE) {
            throw source.error(
                    term, "write a range as " + name + ":FROM..TO, " + name + ":FROM.. or " + name + ":..TO");
        }
        if (sign == '<') {
            throw source.error(term, "expected :, = or ~ after " + name);
        }
    }

    private Query comparison(SearchField field, char sign, Token value) {
        if (field == Field.VERIFIED && Field.VERIFIED_STATES.contains(Fold.fold(value.text()))) {
            return new Condition.Equals(field, Fold.fold(value.text()));
        }
        if (field instanceof Field fixed && fixed.isNumber()) {
            return number(fixed, value);
        }
        if (field == Field.TAG) {
            return tag(value);
        }
        if (field == Field.OPTION) {
            return option(value);
        }
        if (field == Field.DATE && value.text().contains("..")) {
            return dateRange(value);
        }
        return sign == '=' ? new Condition.Equals(field, Fold.fold(value.text())) : texts.contains(field, value.text());
    }

    /** Reads NAME, NAME=text or NAME~regex. */
    private Query tag(Token value) {
        String name = value.text().split("[=~]", 2)[0];
        if (name.equals(value.text())) {
            return new Condition.Equals(Field.TAG, Fold.fold(TagNames.standard(name)));
        }
        Token text = value.from(name.length() + 1).unquoted();
        if (name.isBlank() || text.text().isBlank()) {
            throw source.error(value, "expected tag:NAME or tag:NAME=text, such as tag:COMPOSER=bach");
        }
        SearchField tag = new SearchField.OfTag(TagNames.standard(name.strip()));
        return value.text().charAt(name.length()) == '~' ? regex(tag, text) : texts.contains(tag, text.text());
    }

    private Query option(Token value) {
        int equals = value.text().indexOf('=') + 1;
        try {
            return Query.option(value.text().substring(0, equals)
                    + value.from(equals).unquoted().text());
        } catch (UsageError e) {
            throw source.error(value, String.valueOf(e.getMessage()));
        }
    }

    private Query regex(SearchField field, Token value) {
        if (field instanceof Field fixed && fixed.isNumber()) {
            throw source.error(value, field.label() + " takes no regular expression, but " + Amounts.expected(fixed));
        }
        try {
            return RegexMatch.of(field, value.text());
        } catch (PatternSyntaxException e) {
            throw source.error(value, "wrong regular expression: " + e.getDescription());
        }
    }

    private Query number(Field field, Token value) {
        if (!value.text().contains("..") || field == Field.LOSSLESS || field == Field.ONLINE) {
            Amount amount = required(Amounts.alone(field, value.text(), clock), field, value);
            return new Condition.Between(field, amount.low(), amount.high());
        }
        Amount any = new Amount(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        Range<Amount> range = range(field, value, any, text -> Amounts.bound(field, text, clock));
        if (range.from().low() > range.to().high()) {
            throw backwards(value);
        }
        return new Condition.Between(field, range.from().low(), range.to().high());
    }

    private Query dateRange(Token value) {
        Range<DateSpan> range = range(Field.DATE, value, DateSpan.ALWAYS, DateSpan::of);
        if (range.from().first().isAfter(range.to().last())) {
            throw backwards(value);
        }
        return new Condition.During(
                new DateSpan(range.from().first(), range.to().last()));
    }

    private record Range<T>(T from, T to) {}

    private <T> Range<T> range(Field field, Token value, T open, Function<String, @Nullable T> reader) {
        int dots = value.text().indexOf("..");
        Token from = value.part(0, dots);
        Token to = value.from(dots + 2);
        if (to.text().contains("..") || (from.text().isEmpty() && to.text().isEmpty())) {
            throw source.error(value, "wrong range \"" + value.text() + "\": expected FROM..TO, FROM.. or ..TO");
        }
        return new Range<>(
                from.text().isEmpty() ? open : required(reader.apply(from.text()), field, from),
                to.text().isEmpty() ? open : required(reader.apply(to.text()), field, to));
    }

    private <T> T required(@Nullable T read, Field field, Token value) {
        if (read == null) {
            throw source.error(
                    value,
                    "wrong value \"" + value.text() + "\": " + field.label() + " takes " + Amounts.expected(field));
        }
        return read;
    }

    private UsageError backwards(Token range) {
        int dots = range.text().indexOf("..");
        String turned = range.text().substring(dots + 2) + ".." + range.text().substring(0, dots);
        return source.error(range, "this range ends before it starts. Did you mean " + turned + "?");
    }

    private UsageError unknownField(Token name, Token term) {
        List<String> known = SearchField.labels();
        String typed = name.text().toLowerCase(Locale.ROOT);
        Optional<String> meant = switch (typed) {
            case "year" -> Optional.of("date");
            case "album" -> Optional.of("title");
            case "band" -> Optional.of("artist");
            case "song" -> Optional.of("track");
            case "length", "seconds" -> Optional.of("duration");
            case "disk" -> Optional.of("root");
            default -> Suggestions.closest(typed, known);
        };
        if (term.text().startsWith(typed.toUpperCase(Locale.ROOT) + "=")) {
            meant = meant.or(() -> Optional.of("option:" + term.text()));
        }
        String advice = meant.map(field -> "Did you mean " + field + "?")
                .orElse("The fields are " + String.join(", ", known) + ".");
        return source.error(name, "unknown field \"" + name.text() + "\". " + advice);
    }
}
