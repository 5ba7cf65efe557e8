package musiclist.album.sidefiles.info;

import java.util.List;

/** Looks up the values of labelled lines. */
final class Labels {
    private Labels() {}

    /** Returns the value of the first line with the label, or an empty string. */
    static String value(List<InfoLine> lines, Label label) {
        for (InfoLine line : lines) {
            if (line.label() == label && !line.value().isEmpty()) {
                return line.value();
            }
        }
        return "";
    }

    /** Returns the index of the line that holds a label's value, which is the next one if the label stands alone. */
    static int valueLine(List<InfoLine> lines, int at) {
        if (!lines.get(at).value().isEmpty()) {
            return at;
        }
        int next = at + 1 < lines.size() && lines.get(at + 1).isBlank() ? at + 2 : at + 1;
        if (next >= lines.size()) {
            return at;
        }
        InfoLine below = lines.get(next);
        boolean continues = below.isChain() || (next == at + 1 && below.label() == Label.NONE && !below.isSetOrTrack());
        return continues ? next : at;
    }
}
