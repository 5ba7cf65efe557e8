package musiclist.search.query;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import musiclist.base.report.UsageError;
import musiclist.base.text.Fold;

/** Looks for a regular expression in a field, and gives up on one that backtracks without end. */
record RegexMatch(SearchField field, Pattern pattern) implements FieldCondition {
    private static final long MOST_REPEATS = 1_000_000;

    /** Throws {@link PatternSyntaxException} for an expression that is malformed or too large. */
    static RegexMatch of(SearchField field, String regex) {
        String composed = Normalizer.normalize(regex, Normalizer.Form.NFC);
        Pattern pattern = Pattern.compile(composed, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
        // Counted repeats of nothing read no character, so the limit on reads would not stop them.
        Matcher counts = Pattern.compile("(?<!\\\\x)\\{0*([1-9]\\d{0,9})").matcher(composed);
        long repeats = 1;
        while (counts.find()) {
            repeats *= Long.parseLong(counts.group(1));
            if (repeats > MOST_REPEATS) {
                throw new PatternSyntaxException("too many repeats", composed, counts.start());
            }
        }
        return new RegexMatch(field, pattern);
    }

    @Override
    public boolean matches(Subject subject) {
        for (String text : field == Field.OPTION ? subject.options().labels() : field.textsOf(subject)) {
            boolean found = isAscii(text)
                    ? isIn(text)
                    : isIn(Normalizer.normalize(text, Normalizer.Form.NFC)) || isIn(Fold.fold(text));
            if (found) {
                return true;
            }
        }
        return false;
    }

    private boolean isIn(String text) {
        try {
            return pattern.matcher(new Metered(text)).find();
        } catch (Exhausted | StackOverflowError e) {
            throw new UsageError("the regular expression in " + field.label() + "~" + pattern
                    + " takes too long; simplify it, above all a repeat within a repeat");
        }
    }

    private static boolean isAscii(String text) {
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) >= 0x80) {
                return false;
            }
        }
        return true;
    }

    private static final class Exhausted extends RuntimeException {}

    /** Text that may be read only so often: ample for quadratic work, such as a leading {@code .*} causes. */
    private static final class Metered implements CharSequence {
        private final String text;
        private long reads;

        Metered(String text) {
            this.text = text;
            this.reads = Math.min(1_000_000 + 20L * text.length() * text.length(), 200_000_000);
        }

        @Override
        public char charAt(int index) {
            if (--reads < 0) {
                throw new Exhausted();
            }
            return text.charAt(index);
        }

        @Override
        public int length() {
            return text.length();
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return text.subSequence(start, end);
        }

        @Override
        public String toString() {
            return text;
        }
    }
}
