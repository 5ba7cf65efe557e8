package musiclist.lists;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import musiclist.api.ExportRequest;
import musiclist.api.ListExporter;
import musiclist.api.MusicList;
import org.pf4j.Extension;

/** A list to paste into an e-mail. */
@Extension
public final class TextExporter implements ListExporter {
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
    public void export(MusicList list, ExportRequest request, OutputStream out) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        Outline.write(list, new TextOutline(list, Column.of(list), text));
        text.flush();
    }
}
