package musiclist.lists.template;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import musiclist.api.ExportRequest;
import musiclist.api.ListExporter;
import musiclist.api.MusicList;
import musiclist.api.Setting;
import musiclist.api.SettingException;
import musiclist.lists.EnumSetting;
import musiclist.lists.Escaping;
import org.pf4j.Extension;

/** A list in a layout of the user's own. */
@Extension
public final class TemplateExporter implements ListExporter {
    private static final Setting TEMPLATE = new Setting("template", "FILE", "Your Mustache file", List.of());
    private static final EnumSetting<Escaping> ESCAPE =
            new EnumSetting<>("escape", "KIND", "Escape for text, html, markdown, bbcode, csv or json", Escaping.class);

    @Override
    public String name() {
        return "template";
    }

    @Override
    public String description() {
        return "Any layout, from your own Mustache file";
    }

    @Override
    public List<String> extensions() {
        return List.of();
    }

    @Override
    public List<Setting> settings() {
        return List.of(TEMPLATE, ESCAPE.setting());
    }

    @Override
    public void export(MusicList list, ExportRequest request, OutputStream out) throws IOException {
        String file = request.settings().get(TEMPLATE.name());
        if (file == null) {
            throw new SettingException("the format template needs --template FILE, a Mustache file");
        }
        Template template = new Template(
                new TemplateFiles(Path.of(file)), ESCAPE.given(request).orElse(null));
        Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        template.write(new TemplateModel(list).top(), text);
        text.flush();
    }
}
