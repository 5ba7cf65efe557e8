package musiclist.work.check;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import musiclist.album.resolve.Layer;
import musiclist.album.resolve.LayeredValue;
import musiclist.album.resolve.ResolvedAlbum;
import musiclist.album.resolve.ResolvedTrack;
import musiclist.api.Track;
import musiclist.base.dates.Dates;
import musiclist.base.report.Problem;
import musiclist.base.text.Counts;
import musiclist.base.text.Fold;
import org.jspecify.annotations.Nullable;

/** Finds tags that disagree with the folder or file name. A value that an ini file sets is not reported. */
final class TagsAgainstNames {
    private static final Pattern NO_WORD = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Set<String> FILLERS = Set.of("the", "and", "live", "at", "in", "of", "a");
    private static final Set<String> MIXED_FOLDERS = Set.of("va", "various", "compilations", "soundtracks", "misc");

    private TagsAgainstNames() {}

    static List<Problem> problems(ResolvedAlbum album) {
        List<Problem> problems = new ArrayList<>();
        compare("artist", album.artist(), (name, tag) -> isMixed(name) || related(name, tag), problems);
        compare("date", album.date(), Dates::agree, problems);
        compare("title", album.title(), (name, tag) -> isCode(name) || related(name, tag), problems);
        List<ResolvedTrack> misnumbered = album.resolvedTracks().stream()
                .filter(TagsAgainstNames::misnumbered)
                .toList();
        if (!misnumbered.isEmpty()) {
            Track first = misnumbered.get(0).track();
            problems.add(new Problem(
                    requireNonNullElse(first.key(), ""),
                    "its tag makes it track " + first.trackNumber() + ", but its name has another number"
                            + (misnumbered.size() > 1
                                    ? " (likewise " + Counts.of(misnumbered.size() - 1, "more file") + ")"
                                    : ""),
                    "correct the tag or rename the file; the tag decides the order"));
        }
        return problems;
    }

    private static void compare(
            String field,
            @Nullable LayeredValue<String> value,
            BiPredicate<String, String> agree,
            List<Problem> problems) {
        String named = overruledName(value);
        if (value != null && named != null && !agree.test(named, value.value())) {
            problems.add(new Problem(
                    "",
                    "the " + value.layer().label() + " gives the " + field + " \"" + value.value() + "\", the folder \""
                            + named + "\"",
                    "correct one of them, or settle it with: set album." + field + "=…"));
        }
    }

    /** Returns what the name said, where a tag or a cue sheet overrides it. */
    private static <T> @Nullable T overruledName(@Nullable LayeredValue<T> value) {
        if (value == null || (value.layer() != Layer.TAG && value.layer() != Layer.CUE)) {
            return null;
        }
        LayeredValue<T> under = value.overridden();
        while (under != null && under.layer() != Layer.NAME) {
            under = under.overridden();
        }
        return LayeredValue.get(under);
    }

    /** Names and tags often differ in whether they count on through the discs, so only the first disc is checked. */
    private static boolean misnumbered(ResolvedTrack resolved) {
        Integer named = overruledName(resolved.number());
        Track track = resolved.track();
        return named != null
                && named < 100
                && requireNonNullElse(track.disc(), 1) == 1
                && !named.equals(track.trackNumber());
    }

    /** Returns whether one holds the other, or they share a word. */
    private static boolean related(String first, String second) {
        String a = String.join("", words(first));
        String b = String.join("", words(second));
        return a.contains(b) || b.contains(a) || !Collections.disjoint(words(first), words(second));
    }

    private static List<String> words(String text) {
        return NO_WORD.splitAsStream(Fold.fold(text))
                .filter(word -> !word.isEmpty() && !FILLERS.contains(word))
                .toList();
    }

    private static boolean isMixed(String artistFolder) {
        return !Collections.disjoint(words(artistFolder), MIXED_FOLDERS);
    }

    /** A date alone, or an etree name, is not compared with the title tag. */
    private static boolean isCode(String title) {
        return title.indexOf(' ') < 0
                && title.chars().filter(Character::isDigit).count() >= 4;
    }
}
