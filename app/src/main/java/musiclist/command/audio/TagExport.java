package musiclist.command.audio;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import musiclist.api.Tag;
import musiclist.audio.block.FileRefusedException;
import musiclist.base.report.Failure;
import musiclist.base.text.FileNames;
import musiclist.shell.Call;
import musiclist.shell.output.JsonWriter;
import musiclist.shell.syntax.Option;
import musiclist.work.tagging.TagList;
import musiclist.work.tagging.TagReading;
import musiclist.work.tagging.TargetFile;

/** Prints the tags of files. */
final class TagExport {
    private TagExport() {}

    static void print(Call call, List<TargetFile> files, TagReading reading) {
        JsonWriter json = call.arguments().has(Option.JSON) ? call.out().json().beginArray() : null;
        for (TargetFile file : files) {
            call.monitor().stopIfCancelled();
            try {
                List<Tag> tags = reading.tags(file);
                if (json == null) {
                    String text = (files.size() > 1 ? TagList.heading(file.place()) : "") + TagList.format(tags);
                    call.out().stream().write(text.getBytes(UTF_8));
                } else {
                    json.beginObject()
                            .field("path", FileNames.rawOf(file.file()))
                            .name("tags")
                            .beginArray();
                    tags.forEach(tag -> json.beginObject()
                            .field("name", tag.name())
                            .field("value", tag.value())
                            .endObject());
                    json.endArray().endObject();
                }
            } catch (FileRefusedException e) {
                AudioFileChanger.warnRefused(call, file, e.reason());
            } catch (IOException e) {
                throw Failure.of("print the tags", e);
            }
        }
        if (json != null) {
            json.endArray();
        }
    }
}
