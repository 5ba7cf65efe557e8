package musiclist.lists;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import musiclist.api.Album;
import musiclist.api.MusicList;

/** A table of albums for each artist, or with track lists a heading and a table for each album. */
final class MarkdownOutline implements Outline {
    private final Writer out;
    private final OutlineColumns layout;
    private final boolean showTracks;
    private final String albumMark;
    private boolean started;
    private boolean inTable;

    MarkdownOutline(MusicList list, OutlineColumns layout, Writer out) {
        this.out = out;
        this.showTracks = list.showTracks();
        this.layout = showTracks ? layout.withNotesBelow() : layout;
        this.albumMark = list.groupedByArtist() ? "### " : "## ";
    }

    @Override
    public void title(String title) throws IOException {
        block("# ", title);
    }

    @Override
    public void artist(String heading, List<String> remarks) throws IOException {
        block("## ", heading);
        paragraphs(remarks);
    }

    @Override
    public void album(Album album, List<List<String>> tracks) throws IOException {
        if (!showTracks) {
            row(layout.headings(), layout.numeric(), layout.row(album));
            return;
        }
        block(albumMark, layout.summary(album));
        paragraphs(layout.linesBelow(album));
        for (List<String> track : tracks) {
            row(List.of("No.", "Title", "Length"), List.of(true, false, true), track);
        }
    }

    @Override
    public void totals(String totals) throws IOException {
        block("", totals);
    }

    private void paragraphs(List<String> texts) throws IOException {
        for (String text : texts) {
            block("", text);
        }
    }

    private void block(String mark, String text) throws IOException {
        startBlock();
        out.write(mark + Escaping.MARKDOWN.apply(text) + "\n");
    }

    private void startBlock() throws IOException {
        out.write(started ? "\n" : "");
        started = true;
        inTable = false;
    }

    private void row(List<String> headings, List<Boolean> numeric, List<String> cells) throws IOException {
        if (!inTable) {
            startBlock();
            line(headings.stream().map(Escaping.MARKDOWN::apply));
            line(numeric.stream().map(right -> right ? "--:" : "---"));
            inTable = true;
        }
        line(cells.stream().map(Escaping.MARKDOWN::apply));
    }

    private void line(Stream<String> cells) throws IOException {
        out.write(cells.collect(Collectors.joining(" | ", "| ", " |\n")));
    }
}
