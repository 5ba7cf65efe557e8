package musiclist.lists;

import java.io.Writer;
import java.util.List;
import musiclist.api.MusicList;
import org.pf4j.Extension;

/** A list to paste into an e-mail. */
@Extension
public final class TextExporter extends OutlineExporter {
    @Override
    public String name() {
        return "text";
    }

    @Override
    public String description() {
        return "Aligned plain text, ready for an e-mail";
    }

    @Override
    public List<String> extensions() {
        return List.of("txt", "text");
    }

    @Override
    Outline outline(MusicList list, OutlineColumns layout, Writer out) {
        return new TextOutline(list, layout.withNotesBelow(), out);
    }
}
