package musiclist.catalog;

import musiclist.catalog.store.Decoder;
import musiclist.catalog.store.Encoder;
import musiclist.report.Problem;
import musiclist.resolve.Rules;

/** The encoding of what several records hold. */
final class Parts {
    private Parts() {}

    static void write(Encoder out, Problem problem) {
        out.text(problem.path()).number(problem.line()).text(problem.message()).sharedText(problem.mend());
    }

    static Problem readProblem(Decoder in) {
        return new Problem(in.text(), in.integer(), in.text(), in.sharedText());
    }

    static void write(Encoder out, Rules rules) {
        out.texts(rules.exclude()).texts(rules.strip()).text(rules.encoding());
    }

    static Rules readRules(Decoder in) {
        return new Rules(in.texts(), in.texts(), in.optionalText());
    }
}
