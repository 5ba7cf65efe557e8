package musiclist.lists;

import java.io.Writer;
import java.util.List;
import musiclist.api.MusicList;
import org.pf4j.Extension;

/** A list in Markdown, with GitHub's tables. */
@Extension
public final class MarkdownExporter extends OutlineExporter {
    @Override
    public String name() {
        return "markdown";
    }

    @Override
    public String description() {
        return "Markdown with a table for each artist";
    }

    @Override
    public List<String> extensions() {
        return List.of("md", "markdown");
    }

    @Override
    Outline outline(MusicList list, OutlineColumns layout, Writer out) {
        return new MarkdownOutline(list, layout, out);
    }
}
