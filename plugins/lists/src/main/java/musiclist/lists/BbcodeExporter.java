package musiclist.lists;

import java.io.Writer;
import musiclist.api.MusicList;
import org.pf4j.Extension;

/** A list to post on a forum. */
@Extension
public final class BbcodeExporter extends OutlineExporter {
    @Override
    public String name() {
        return "bbcode";
    }

    @Override
    public String description() {
        return "BBCode, to post on a forum";
    }

    @Override
    Outline outline(MusicList list, OutlineColumns layout, Writer out) {
        return new BbcodeOutline(layout.withNotesBelow(), out);
    }
}
