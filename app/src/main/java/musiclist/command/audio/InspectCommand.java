package musiclist.command.audio;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import musiclist.audio.AudioReader;
import musiclist.base.files.RealPaths;
import musiclist.base.report.Failure;
import musiclist.base.text.FileNames;
import musiclist.command.FilterOptions;
import musiclist.command.SplitPath;
import musiclist.plugin.Plugins;
import musiclist.search.PathLookup;
import musiclist.shell.Call;
import musiclist.shell.Command;
import musiclist.shell.output.JsonWriter;
import musiclist.shell.syntax.Argument;
import musiclist.shell.syntax.Completion;
import musiclist.shell.syntax.Option;
import musiclist.shell.syntax.Syntax;

public final class InspectCommand implements Command {
    private final FilterOptions filters;
    private final AudioReader reader;

    public InspectCommand(FilterOptions filters, Plugins plugins) {
        this.filters = filters;
        this.reader = new AudioReader(plugins::readers);
    }

    @Override
    public String name() {
        return "inspect";
    }

    @Override
    public Syntax syntax() {
        return Syntax.of("Show the stream properties and every tag of audio files")
                .argument(Argument.oneOrMore("FILE", "An audio file, in the catalog or not")
                        .completing(Completion.PATHS))
                .option(Option.JSON)
                .detail("Tags have the names that the file gives them. For FLAC it also lists each metadata block.")
                .example("inspect \"01 Song.flac\"", "see what the file holds beside its audio");
    }

    @Override
    public void run(Call call) {
        SplitPath.refuse(call);
        PathLookup lookup = new PathLookup(filters.library());
        JsonWriter json = call.arguments().has(Option.JSON) ? call.out().json().beginArray() : null;
        boolean first = true;
        for (String typed : call.arguments().words()) {
            call.monitor().stopIfCancelled();
            Path file = call.path(typed);
            try {
                Inspection inspection = inspect(file, lookup);
                if (json != null) {
                    InspectionJson.write(inspection, json);
                } else {
                    if (!first) {
                        call.out().line("");
                    }
                    new InspectionText(inspection).print(call.out());
                }
                first = false;
                if (inspection.found().problem() != null) {
                    call.markFailed();
                }
            } catch (IOException e) {
                call.out().flush();
                call.monitor().warn("cannot read " + FileNames.display(file) + ": " + Failure.reason(e));
                call.markFailed();
            }
        }
        if (json != null) {
            json.endArray();
        }
    }

    private Inspection inspect(Path file, PathLookup lookup) throws IOException {
        long bytes = Files.size(file);
        if (!Files.isRegularFile(file)) {
            throw new IOException(
                    Files.isDirectory(file) ? "it is a folder. Name an audio file in it." : "it is not a regular file");
        }
        Charset encoding = lookup.diskAround(RealPaths.of(file))
                .map(disk -> disk.rules().charset())
                .orElse(null);
        return Inspection.of(file, bytes, reader.examine(file), encoding);
    }
}
