package musiclist.album.sidefiles.info;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import musiclist.album.naming.SourceKind;
import musiclist.album.naming.WordTable;
import org.jspecify.annotations.Nullable;

/** Decides the kind of source. Labels count before the head, the head before chains, and those before sentences. */
final class SourceChoice {
    private static final int MOST_REMARK_WORDS = 8;
    private static final Set<String> SENTENCE_CUES = WordTable.of("audience aud soundboard sbd board matrix fm radio");

    private final Set<SourceKind> labelled = EnumSet.noneOf(SourceKind.class);
    private final Set<SourceKind> inHead = EnumSet.noneOf(SourceKind.class);
    private final Set<SourceKind> inChains = EnumSet.noneOf(SourceKind.class);
    private final Set<SourceKind> inSentences = EnumSet.noneOf(SourceKind.class);

    private SourceChoice() {}

    /** Returns null if the text names no kind, or several that do not go together. */
    static @Nullable SourceKind in(List<InfoLine> lines, Head head, ShowNames names) {
        SourceChoice source = new SourceChoice();
        for (int at = 0; at < lines.size(); at++) {
            source.read(lines, at);
        }
        for (Head.Row row : head.rows()) {
            source.readHead(row, names);
        }
        return source.decide();
    }

    private void read(List<InfoLine> lines, int at) {
        InfoLine line = lines.get(at);
        if (line.label() == Label.SOURCE || line.label() == Label.LINEAGE) {
            labelled.addAll(SourceInLine.inStatement(
                    lines.get(Labels.valueLine(lines, at)).value()));
        } else if (line.isChain() || line.label() == Label.QUALITY) {
            inChains.addAll(SourceInLine.inStatement(line.label() == Label.QUALITY ? line.value() : line.text()));
        } else if (FoldedWords.hasAny(line.words(), SENTENCE_CUES) && !line.isSetOrTrack()) {
            inSentences.addAll(SourceInLine.inSentence(line.text()));
        }
    }

    /** The names are taken out first, because a band or a club may be called The Matrix. A name such as "Radio Days" is a title. */
    private void readHead(Head.Row row, ShowNames names) {
        String text = row.text();
        for (String name : List.of(names.artist(), names.venue())) {
            text = name.isEmpty() ? text : text.replace(name, " ");
        }
        List<String> words = FoldedWords.of(text);
        boolean isRemark = !row.days().isEmpty()
                || words.size() <= MOST_REMARK_WORDS
                || row.phrases().stream().anyMatch(phrase -> phrase.contains(","));
        boolean mayBeTitle = row.phrases().contains(row.text())
                && (words.contains("the") || (words.size() > 1 && words.get(0).equals("radio")));
        if (isRemark && !mayBeTitle) {
            inHead.addAll(SourceInLine.inStatement(text));
        }
    }

    private @Nullable SourceKind decide() {
        Set<SourceKind> stated = EnumSet.copyOf(labelled);
        stated.addAll(inHead);
        stated.addAll(inChains);
        if (stated.contains(SourceKind.MTX)) {
            return SourceKind.MTX;
        }
        Set<SourceKind> kinds = List.of(labelled, inHead, inChains).stream()
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(inSentences);
        // A broadcast is made from the soundboard, so the two do not disagree.
        if (kinds.contains(SourceKind.SBD) && !kinds.contains(SourceKind.AUD)) {
            return stated.contains(SourceKind.FM) || kinds.contains(SourceKind.FM) ? SourceKind.FM : SourceKind.SBD;
        }
        return kinds.size() == 1 ? kinds.iterator().next() : null;
    }
}
