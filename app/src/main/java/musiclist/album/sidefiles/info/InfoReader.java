package musiclist.album.sidefiles.info;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import musiclist.album.naming.SourceKind;
import musiclist.api.Fact;

/** Puts together what the labels, the head and the credits of a text say. */
final class InfoReader {
    private InfoReader() {}

    /** Returns {@link InfoText#NONE} for a text that is no info text. */
    static InfoText read(String text, String knownDate) {
        List<InfoLine> lines = InfoLine.allOf(text);
        if (OtherTexts.opensAsOtherText(lines)
                && Labels.value(lines, Label.LINEAGE).isEmpty()) {
            return InfoText.NONE;
        }
        Head head = Head.of(lines);
        Head credits = Head.ofCredits(lines, head.end());
        ShowNames names = names(lines, head, credits);
        String date = date(lines, head, credits, new ShowDay(new DayOrder(lines, names.city(), knownDate)));
        Map<Fact, String> facts = facts(lines, names);
        if (names.venue().isEmpty()
                && names.city().isEmpty()
                && !Labels.value(lines, Label.RELEASE).isEmpty()) {
            date = "";
        }
        SourceKind source = SourceChoice.in(lines, head, names);
        boolean hasDay = !date.isEmpty()
                || head.rows().stream().anyMatch(row -> !row.days().isEmpty());
        boolean namesShow = hasDay || !names.venue().isEmpty() || !names.city().isEmpty();
        // The first line of any text may look like a name.
        boolean isLabelled = !Labels.value(lines, Label.ARTIST).isEmpty();
        List<String> artists =
                isLabelled ? List.of(names.artist()) : namesShow ? ArtistCandidates.in(head, names) : List.of("");
        InfoText info = new InfoText(artists, date, facts, source);
        return isAboutShow(info, hasDay, lines) ? info : InfoText.NONE;
    }

    private static ShowNames names(List<InfoLine> lines, Head head, Head credits) {
        ShowNames labelled = LabelledNames.in(lines);
        ShowNames inHead = ShowNames.in(head, labelled.artist());
        ShowNames names = labelled.or(inHead);
        ShowNames credited = HeadPlace.in(HeadPhrase.allOf(credits));
        boolean isSameTown = names.city().isEmpty()
                || FoldedWords.at(FoldedWords.of(names.city()), 0)
                        .equals(FoldedWords.at(FoldedWords.of(credited.city()), 0));
        if (!isSameTown) {
            return names;
        }
        // "Recorded at" says what the name is, which its position in the head does not.
        return labelled.or(new ShowNames("", credited.city().isEmpty() ? "" : credited.venue(), ""))
                .or(inHead)
                .or(credited);
    }

    private static String date(List<InfoLine> lines, Head head, Head credits, ShowDay day) {
        String date = day.labelled(lines);
        date = date.isEmpty() ? day.in(head) : date;
        return date.isEmpty() && head.rows().stream().allMatch(row -> row.days().isEmpty()) ? day.in(credits) : date;
    }

    private static Map<Fact, String> facts(List<InfoLine> lines, ShowNames names) {
        Map<Fact, String> facts = new EnumMap<>(Fact.class);
        facts.put(Fact.VENUE, names.venue());
        facts.put(Fact.CITY, names.city());
        facts.put(Fact.LINEAGE, Lineage.in(lines));
        facts.put(Fact.TAPER, Taper.in(lines));
        facts.values().removeIf(String::isEmpty);
        return Collections.unmodifiableMap(facts);
    }

    /** Any text may have one name or one day. An info text has two, or details of the recording, or a setlist. */
    private static boolean isAboutShow(InfoText info, boolean hasDay, List<InfoLine> lines) {
        Map<Fact, String> facts = info.facts();
        long named = Stream.of(
                        !info.artist().isEmpty(), hasDay, facts.containsKey(Fact.VENUE), facts.containsKey(Fact.CITY))
                .filter(known -> known)
                .count();
        return (named >= 2 && !OtherTexts.isLetterOrLyrics(lines))
                || facts.containsKey(Fact.LINEAGE)
                || facts.containsKey(Fact.TAPER)
                || (info.source() != null
                        && (named > 0 || !Labels.value(lines, Label.SOURCE).isEmpty()))
                || hasSetlist(lines);
    }

    private static boolean hasSetlist(List<InfoLine> lines) {
        int run = 0;
        for (InfoLine line : lines) {
            boolean isSong = !line.isBlank() && line.isSetOrTrack() && !OtherTexts.isListing(line);
            run = isSong && (ProperNames.isName(line.text()) || line.text().contains(">")) ? run + 1 : 0;
            if (run == 2 || (isSong && line.label() == Label.OTHER)) {
                return true;
            }
        }
        return false;
    }
}
