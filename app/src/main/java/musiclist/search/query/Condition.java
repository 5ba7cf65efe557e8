package musiclist.search.query;

import musiclist.album.naming.SourceKind;
import musiclist.base.dates.DateSpan;
import musiclist.base.text.Fold;

/** The leaves of a query tree that compare a field with a value. */
final class Condition {
    private Condition() {}

    record Word(Phrase phrase) implements Query {
        @Override
        public boolean matches(Subject subject) {
            return subject.hasWord(phrase);
        }
    }

    record Contains(SearchField field, Phrase phrase) implements FieldCondition {
        @Override
        public boolean matches(Subject subject) {
            return field == Field.TRACK ? subject.hasTrack(phrase) : phrase.isInAny(field.textsOf(subject));
        }
    }

    /** A comparison of texts in which punctuation counts. */
    interface Literal extends FieldCondition {
        boolean accepts(String foldedValue);

        @Override
        default boolean matches(Subject subject) {
            for (String text : field().textsOf(subject)) {
                if (accepts(Fold.fold(text))) {
                    return true;
                }
            }
            return false;
        }
    }

    record Equals(SearchField field, String folded) implements Literal {
        @Override
        public boolean accepts(String foldedValue) {
            return foldedValue.equals(folded);
        }
    }

    record StartsWith(SearchField field, String folded) implements Literal {
        @Override
        public boolean accepts(String foldedValue) {
            return foldedValue.startsWith(folded);
        }
    }

    record ContainsExactly(SearchField field, String folded) implements Literal {
        @Override
        public boolean accepts(String foldedValue) {
            return foldedValue.contains(folded);
        }
    }

    /** Takes any word for the kind, such as SBD and SRC=Soundboard. */
    record FromSource(SourceKind kind) implements Literal {
        @Override
        public SearchField field() {
            return Field.SOURCE;
        }

        @Override
        public boolean accepts(String foldedValue) {
            return SourceKind.ofWord(foldedValue) == kind;
        }
    }

    /** Both ends are included. */
    record Between(SearchField field, double low, double high) implements FieldCondition {

        @Override
        public boolean matches(Subject subject) {
            for (double number : field.numbersOf(subject)) {
                if (number >= low && number <= high) {
                    return true;
                }
            }
            return false;
        }
    }

    /** Takes a partial or vague date only if every day that it may stand for is in the span. */
    record During(DateSpan span) implements Query {
        @Override
        public boolean matches(Subject subject) {
            for (String text : subject.texts(Field.DATE)) {
                DateSpan date = DateSpan.atStartOf(text);
                if (date != null && span.encloses(date)) {
                    return true;
                }
            }
            return false;
        }
    }
}
