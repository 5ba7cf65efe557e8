package musiclist.lists;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import musiclist.api.Album;
import musiclist.api.MusicList;
import musiclist.columns.LineText;
import musiclist.columns.ListColumn;

/** A list in aligned plain text. */
final class TextOutline implements Outline {
    /** Mail programs break longer lines, and lose the indent when they do. */
    private static final int PROSE_WIDTH = 72;

    private static final int SCREEN_WIDTH = 80;

    private final Writer out;
    private final OutlineColumns layout;
    private final ColumnAligner albums;
    private final String indent;
    private final boolean headed;
    private boolean headingsDue;
    private boolean gap;

    /** Measures the columns in a pass of its own, so that no row has to be kept. */
    TextOutline(MusicList list, OutlineColumns layout, Writer out) {
        this.out = out;
        this.layout = layout;
        this.albums = new ColumnAligner(layout.numeric());
        this.indent = list.groupedByArtist() ? "  " : "";
        this.headed = layout.columns().stream().anyMatch(ListColumn::needsHeading);
        this.headingsDue = headed;
        if (headed) {
            albums.measure(layout.headings());
        }
        for (Album album : list.albums()) {
            albums.measure(mayShift(album) ? withFirstFormatOnly(album) : layout.row(album));
        }
    }

    @Override
    public void title(String title) throws IOException {
        line(title);
        line("=".repeat(LineText.width(title)));
        gap = true;
    }

    @Override
    public void artist(String heading, List<String> remarks) throws IOException {
        headings();
        gap = true;
        line(heading);
        for (String remark : remarks) {
            prose(indent, remark);
        }
    }

    @Override
    public void album(Album album, List<List<String>> tracks) throws IOException {
        headings();
        String row = indent + albums.line(layout.row(album));
        line(mayShift(album) && LineText.width(row) > SCREEN_WIDTH ? row.replaceAll("(?<=\\S) {3,}", "  ") : row);
        for (String text : layout.linesBelow(album)) {
            prose(indent + "    ", text);
        }
        ColumnAligner aligner = new ColumnAligner(List.of(true, false, true));
        tracks.forEach(aligner::measure);
        for (List<String> track : tracks) {
            line(indent + "    " + aligner.line(track));
        }
        gap = !tracks.isEmpty();
    }

    @Override
    public void totals(String totals) throws IOException {
        gap = true;
        line(totals);
    }

    /** An album of mixed formats widens no other row. Below headings, though, each cell has to stay in its column. */
    private boolean mayShift(Album album) {
        return !headed && album.formats().size() > 1;
    }

    private List<String> withFirstFormatOnly(Album album) {
        return layout.columns().stream()
                .map(column -> column.name().equals(ListColumn.FORMAT.name())
                        ? album.formats().get(0)
                        : column.cell(album))
                .toList();
    }

    private void headings() throws IOException {
        if (headingsDue) {
            line(indent + albums.line(layout.headings()));
            headingsDue = false;
        }
    }

    private void prose(String margin, String text) throws IOException {
        StringBuilder words = new StringBuilder();
        for (String word : text.split(" ", -1)) {
            if (!words.isEmpty() && LineText.width(margin + words + word) > PROSE_WIDTH) {
                line(margin + words);
                words.setLength(0);
            }
            words.append(word).append(' ');
        }
        line(margin + words);
    }

    private void line(String text) throws IOException {
        out.write((gap ? "\n" : "") + text.stripTrailing() + "\n");
        gap = false;
    }
}
