package musiclist.catalog;

import java.util.EnumMap;
import java.util.Map;
import musiclist.api.Fact;
import musiclist.catalog.store.Decoder;
import musiclist.catalog.store.Encoder;
import musiclist.report.Problem;
import musiclist.resolve.Location;
import musiclist.resolve.Rules;

/** The encoding of what several records hold. */
final class Parts {
    private static final Fact[] FACTS = Fact.values();

    private Parts() {}

    static void write(Encoder out, Problem problem) {
        out.text(problem.path()).number(problem.line()).text(problem.message()).sharedText(problem.mend());
    }

    static Problem readProblem(Decoder in) {
        return new Problem(in.text(), in.integer(), in.text(), in.sharedText());
    }

    static void write(Encoder out, Rules rules) {
        out.texts(rules.exclude()).texts(rules.include()).texts(rules.strip());
        out.text(rules.encoding()).text(rules.layout()).pairs(rules.prefixes());
    }

    static Rules readRules(Decoder in) {
        return new Rules(in.texts(), in.texts(), in.texts(), in.optionalText(), in.optionalText(), in.pairs());
    }

    static void write(Encoder out, Location location) {
        out.text(location.place()).number(location.kind().ordinal());
        out.text(location.artistFolder()).text(location.key());
    }

    static Location readLocation(Decoder in) {
        return new Location(in.text(), Location.Kind.values()[in.integer()], in.optionalText(), in.text());
    }

    /** Each fact is stored under its name, so that a new one needs no new format. */
    static void writeFacts(Encoder out, Map<Fact, String> facts) {
        out.number(facts.size());
        for (Fact fact : FACTS) {
            if (facts.containsKey(fact)) {
                out.text(fact.name()).text(facts.get(fact));
            }
        }
    }

    /** Passes over the facts of a later ml. */
    static Map<Fact, String> readFacts(Decoder in) {
        Map<String, String> stored = in.pairs();
        if (stored.isEmpty()) {
            return Map.of();
        }
        Map<Fact, String> facts = new EnumMap<>(Fact.class);
        for (Fact fact : FACTS) {
            String value = stored.get(fact.name());
            if (value != null) {
                facts.put(fact, value);
            }
        }
        return facts;
    }
}
