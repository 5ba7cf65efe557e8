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
import musiclist.api.Setting;
import musiclist.columns.ListColumns;

/** The base of the exporters that write an {@link Outline} with the chosen columns. */
abstract class OutlineExporter implements ListExporter {
    abstract Outline outline(MusicList list, OutlineColumns layout, Writer out);

    @Override
    public final List<Setting> settings() {
        return List.of(ListColumns.SETTING);
    }

    @Override
    public final void export(MusicList list, ExportRequest request, OutputStream out) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        Outline.write(list, outline(list, OutlineColumns.of(list, request), text));
        text.flush();
    }
}
