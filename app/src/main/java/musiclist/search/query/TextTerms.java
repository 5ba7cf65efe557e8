package musiclist.search.query;

import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import musiclist.album.naming.SourceKind;
import musiclist.base.dates.DateSpan;
import musiclist.base.text.Fold;

/** What a word and {@code field:text} look for: the text itself, and the days, songs or source that it may name. */
final class TextTerms {
    private final Clock clock;

    TextTerms(Clock clock) {
        this.clock = clock;
    }

    Query word(String text) {
        List<Query> meanings = new ArrayList<>(List.of(new Condition.Word(new Phrase(text))));
        addSegue(meanings, text);
        for (DateSpan span : DateSpan.meaningsOf(Fold.fold(text), clock)) {
            if (span.first().equals(span.last())) {
                meanings.add(new Condition.During(span));
            }
        }
        return Logic.anyOf(meanings);
    }

    Query contains(SearchField field, String text) {
        String folded = Fold.fold(text);
        if (field == Field.FINGERPRINT) {
            return new Condition.StartsWith(field, folded);
        }
        List<Query> meanings = new ArrayList<>();
        if (field == Field.DATE) {
            // Punctuation counts here: -05-08 is a day of any year, and not August 2005.
            meanings.add(new Condition.ContainsExactly(field, folded));
            DateSpan.meaningsOf(folded, clock).forEach(span -> meanings.add(new Condition.During(span)));
        } else {
            meanings.add(new Condition.Contains(field, new Phrase(text)));
        }
        if (field == Field.TRACK) {
            addSegue(meanings, text);
        }
        SourceKind kind = field == Field.SOURCE ? SourceKind.ofWord(folded) : null;
        if (kind != null) {
            meanings.add(new Condition.FromSource(kind));
        }
        return Logic.anyOf(meanings);
    }

    private static void addSegue(List<Query> meanings, String text) {
        Segue segue = Segue.of(text);
        if (segue != null) {
            meanings.add(segue);
        }
    }
}
