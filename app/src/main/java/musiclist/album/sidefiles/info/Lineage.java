package musiclist.album.sidefiles.info;

import java.util.List;

/** Finds the chain of equipment and copies. */
final class Lineage {
    private static final int MOST_LINES = 8;

    private Lineage() {}

    /** Returns what is labelled as the lineage, else the chains of source and transfer, else the first chain. */
    static String in(List<InfoLine> lines) {
        String lineage = labelled(lines, Label.LINEAGE, false);
        String first = firstUnlabelled(lines);
        if (!lineage.isEmpty()) {
            return lineage;
        }
        String source = labelled(lines, Label.SOURCE, true);
        String transfer = labelled(lines, Label.TRANSFER, true);
        String start = source.isEmpty() && !transfer.contains(first) ? first : source;
        return start.isEmpty() || transfer.isEmpty() || start.contains(transfer)
                ? (start.isEmpty() ? transfer : start)
                : start + "; " + transfer;
    }

    private static String labelled(List<InfoLine> lines, Label label, boolean needsArrow) {
        for (int at = 0; at < lines.size(); at++) {
            if (lines.get(at).label() == label) {
                String value = continued(lines, Labels.valueLine(lines, at));
                boolean hasArrow = value.contains(">")
                        || value.contains("→")
                        || lines.get(at).isChain();
                if (hasArrow || (!needsArrow && !ProperNames.saysUnknown(value))) {
                    return value;
                }
            }
        }
        return "";
    }

    /** A chain below a label belongs to that label, so the search ends at the first transfer. */
    private static String firstUnlabelled(List<InfoLine> lines) {
        for (int at = 0; at < lines.size() && lines.get(at).label() != Label.TRANSFER; at++) {
            InfoLine line = lines.get(at);
            if (!line.label().isAboutRecording() && line.isChain()) {
                return continued(lines, at);
            }
        }
        return "";
    }

    /** A chain goes on where a line ends or starts with an arrow, and in further chains that have no label. */
    private static String continued(List<InfoLine> lines, int first) {
        StringBuilder chain = new StringBuilder(lines.get(first).value());
        for (int at = first + 1; at < Math.min(lines.size(), first + MOST_LINES); at++) {
            InfoLine line = lines.get(at);
            boolean broken =
                    lines.get(at - 1).text().endsWith(">") || line.text().startsWith(">");
            if (line.isBlank() || line.label() != Label.NONE || !(broken || line.isChain()) || line.isSetOrTrack()) {
                break;
            }
            chain.append(broken ? " " : "; ").append(line.text());
        }
        return ProperNames.singleSpaced(FoldedWords.trim(chain.toString(), " ;"));
    }
}
