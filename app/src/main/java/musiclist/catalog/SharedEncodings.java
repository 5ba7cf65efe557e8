package musiclist.catalog;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import musiclist.album.resolve.FilingHints;
import musiclist.album.resolve.Location;
import musiclist.album.resolve.RootSettings;
import musiclist.album.resolve.Stamp;
import musiclist.api.Fact;
import musiclist.api.StreamInfo;
import musiclist.base.report.Problem;
import musiclist.catalog.store.RecordDecoder;
import musiclist.catalog.store.RecordEncoder;

/** The encoding of what several records hold. */
final class SharedEncodings {
    private static final Fact[] FACTS = Fact.values();
    // The order of these two lists is part of the format.
    private static final List<Location.Kind> KINDS = List.of(Location.Kind.values());
    private static final List<FilingHints.Contents> CONTENTS = List.of(FilingHints.Contents.values());

    private SharedEncodings() {}

    static void write(RecordEncoder out, Stamp stamp) {
        out.number(stamp.size()).fixed(stamp.modified()).fixed(stamp.changed());
    }

    static Stamp readStamp(RecordDecoder in) {
        return new Stamp(in.number(), in.fixed(), in.fixed());
    }

    static void write(RecordEncoder out, StreamInfo stream) {
        out.sharedText(stream.format()).decimal(stream.seconds()).number(stream.samples());
        out.number(stream.sampleRate()).number(stream.channels()).number(stream.bits());
        out.flag(stream.lossless()).number(stream.audioBytes()).text(stream.fingerprint());
    }

    static StreamInfo readStream(RecordDecoder in) {
        return new StreamInfo(
                in.sharedText(),
                in.decimal(),
                in.number(),
                in.integer(),
                in.integer(),
                in.integer(),
                in.flag(),
                in.number(),
                in.optionalText());
    }

    static void write(RecordEncoder out, Problem problem) {
        out.text(problem.path()).number(problem.line()).text(problem.message()).sharedText(problem.mend());
    }

    static Problem readProblem(RecordDecoder in) {
        return new Problem(in.text(), in.integer(), in.text(), in.sharedText());
    }

    static void write(RecordEncoder out, RootSettings rules) {
        out.texts(rules.exclude()).texts(rules.include()).texts(rules.strip());
        out.text(rules.encoding()).text(rules.layout()).pairs(rules.prefixes());
    }

    static RootSettings readRules(RecordDecoder in) {
        return new RootSettings(in.texts(), in.texts(), in.texts(), in.optionalText(), in.optionalText(), in.pairs());
    }

    /** Most albums lie at "artist's folder/key", and that path is not stored a second time. */
    static void write(RecordEncoder out, Location location) {
        String place = location.place();
        String folder = location.artistFolder();
        boolean joined = folder != null
                && place.length() == folder.length() + 1 + location.key().length()
                && place.startsWith(folder)
                && place.charAt(folder.length()) == '/'
                && place.endsWith(location.key());
        out.number(KINDS.indexOf(location.kind())).text(location.artistFolder()).text(location.key());
        out.text(joined ? null : place);
    }

    static Location readLocation(RecordDecoder in) {
        Location.Kind kind = KINDS.get(in.integer());
        String artistFolder = in.optionalText();
        String key = in.text();
        String place = in.optionalText();
        return new Location(
                place != null ? place : requireNonNull(artistFolder).concat("/").concat(key), kind, artistFolder, key);
    }

    static void write(RecordEncoder out, FilingHints hints, String artist) {
        out.textOrSame(hints.artist(), artist)
                .number(CONTENTS.indexOf(hints.contents()))
                .text(hints.prefix());
    }

    static FilingHints readHints(RecordDecoder in, String artist) {
        return new FilingHints(in.textOrSame(artist), CONTENTS.get(in.integer()), in.optionalText());
    }

    /** Each fact is stored under its name, so that a new one needs no new format. */
    static void writeFacts(RecordEncoder out, Map<Fact, String> facts) {
        out.number(facts.size());
        for (Fact fact : FACTS) {
            if (facts.containsKey(fact)) {
                out.text(fact.name()).text(facts.get(fact));
            }
        }
    }

    /** Skips facts that only a newer ml knows. */
    static Map<Fact, String> readFacts(RecordDecoder in) {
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
