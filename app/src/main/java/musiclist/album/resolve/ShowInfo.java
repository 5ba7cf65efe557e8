package musiclist.album.resolve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import musiclist.album.naming.NameKeys;
import musiclist.album.naming.SourceKind;
import musiclist.album.sidefiles.info.InfoText;
import musiclist.api.Fact;
import musiclist.base.dates.Dates;
import musiclist.base.dates.ShowDate;
import org.jspecify.annotations.Nullable;

/** Merges what the info files of an album say. */
final class ShowInfo {
    private ShowInfo() {}

    static InfoText of(List<InfoText> texts, @Nullable String knownDate) {
        return of(texts, knownDate, null);
    }

    /** Of the names that could be the artist, takes the one that the album's folders give. */
    static InfoText of(Layers layers, AlbumNaming naming) {
        Filing filing = layers.filing();
        String named = filing.artistName() != null ? filing.artistName() : naming.artist();
        return of(layers.infos(), naming.album().date(), named != null ? named : filing.prefixArtist());
    }

    /** A text about another day is left out, and so is whatever the others disagree on. */
    static InfoText of(List<InfoText> texts, @Nullable String knownDate, @Nullable String knownArtist) {
        String iso = texts.isEmpty() || knownDate == null ? null : Dates.iso(knownDate);
        List<InfoText> fitting = new ArrayList<>(texts);
        fitting.replaceAll(text -> withOneArtist(text, knownArtist));
        fitting.removeIf(text ->
                iso != null && !text.date().isEmpty() && !new ShowDate(iso).agreesWith(new ShowDate(text.date())));
        if (fitting.size() < 2) {
            return fitting.isEmpty() ? InfoText.NONE : fitting.get(0);
        }
        String fullest = fitting.stream()
                .map(InfoText::date)
                .max(Comparator.comparingInt(String::length))
                .orElseThrow();
        if (!fitting.stream().map(InfoText::date).allMatch(fullest::startsWith)) {
            return new InfoText(agreed(fitting, InfoText::artist), "", Map.of(), null);
        }
        Map<Fact, String> facts = new EnumMap<>(Fact.class);
        for (Fact fact : Fact.values()) {
            facts.put(fact, agreed(fitting, text -> text.facts().getOrDefault(fact, "")));
        }
        facts.values().removeIf(String::isEmpty);
        String source = agreed(fitting, text -> Objects.toString(text.source(), ""));
        return new InfoText(
                agreed(fitting, InfoText::artist),
                fullest,
                facts,
                source.isEmpty() ? null : SourceKind.valueOf(source));
    }

    /** A name that turns out to be the artist's is no venue. */
    private static InfoText withOneArtist(InfoText text, @Nullable String knownArtist) {
        List<String> names = text.artists();
        if (names.size() == 1) {
            return text;
        }
        String artist = names.stream()
                .filter(name -> knownArtist != null && !name.isEmpty() && NameKeys.same(name, knownArtist))
                .findFirst()
                .orElse(names.get(0));
        Map<Fact, String> facts = new EnumMap<>(Fact.class);
        facts.putAll(text.facts());
        facts.remove(Fact.VENUE, artist);
        return new InfoText(artist, text.date(), facts, text.source());
    }

    private static String agreed(List<InfoText> texts, Function<InfoText, String> value) {
        List<String> given =
                texts.stream().map(value).filter(text -> !text.isEmpty()).toList();
        return !given.isEmpty() && given.stream().allMatch(text -> NameKeys.related(text, given.get(0)))
                ? given.get(0)
                : "";
    }
}
