package musiclist.query;

import musiclist.dates.DateSpan;
import musiclist.text.Fold;

/** The leaves of a query tree that compare a field with a value. */
final class Condition {
    private Condition() {}

    record Word(String folded) implements Query {
        @Override
        public boolean matches(Subject subject) {
            return subject.hasWord(folded);
        }
    }

    record Contains(Field field, String folded) implements FieldCondition {
        @Override
        public boolean matches(Subject subject) {
            return subject.contains(field, folded);
        }
    }

    record Equals(Field field, String folded) implements FieldCondition {

        @Override
        public boolean matches(Subject subject) {
            for (String text : subject.texts(field)) {
                if (Fold.fold(text).equals(folded)) {
                    return true;
                }
            }
            return false;
        }
    }

    /** Both ends are included. */
    record Between(Field field, double low, double high) implements FieldCondition {

        @Override
        public boolean matches(Subject subject) {
            for (double number : subject.numbers(field)) {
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
