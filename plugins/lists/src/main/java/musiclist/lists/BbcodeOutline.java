package musiclist.lists;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import musiclist.api.Album;

/** A list in the tags that all forums support, so without tables or font sizes. */
final class BbcodeOutline implements Outline {
    private final Writer out;
    private final OutlineColumns layout;
    private boolean started;
    private boolean inList;

    BbcodeOutline(OutlineColumns layout, Writer out) {
        this.out = out;
        this.layout = layout;
    }

    @Override
    public void title(String title) throws IOException {
        line("[b][u]", title, "[/u][/b]");
    }

    @Override
    public void artist(String heading, List<String> remarks) throws IOException {
        startBlock();
        line("[b]", heading, "[/b]");
        italics(remarks);
    }

    @Override
    public void album(Album album, List<List<String>> tracks) throws IOException {
        out.write(inList ? "" : "[list]\n");
        inList = true;
        line("[*]", layout.summary(album), "");
        italics(layout.linesBelow(album));
        for (List<String> track : tracks) {
            String length = track.get(2).isEmpty() ? "" : " (" + track.get(2) + ")";
            line("", (track.get(0) + " " + track.get(1) + length).strip(), "");
        }
    }

    @Override
    public void totals(String totals) throws IOException {
        startBlock();
        line("", totals, "");
    }

    private void italics(List<String> texts) throws IOException {
        for (String text : texts) {
            line("[i]", text, "[/i]");
        }
    }

    private void startBlock() throws IOException {
        out.write((inList ? "[/list]\n" : "") + (started ? "\n" : ""));
        inList = false;
    }

    private void line(String open, String text, String close) throws IOException {
        out.write(open + Escaping.BBCODE.apply(text) + close + "\n");
        started = true;
    }
}
