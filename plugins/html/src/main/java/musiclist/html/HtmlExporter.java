package musiclist.html;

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
import org.pf4j.Extension;

/** A list to put online. */
@Extension
public final class HtmlExporter implements ListExporter {
    @Override
    public String name() {
        return "html";
    }

    @Override
    public String description() {
        return "One web page with search, filters and a want list";
    }

    @Override
    public List<String> extensions() {
        return List.of("html", "htm");
    }

    @Override
    public List<Setting> settings() {
        return PageSettings.DECLARED;
    }

    @Override
    public void export(MusicList list, ExportRequest request, OutputStream out) throws IOException {
        HtmlPage page = HtmlPage.of(list, PageSettings.of(request.settings()));
        Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        new PageRenderer().write(page, text);
        text.flush();
    }
}
