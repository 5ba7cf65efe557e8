package musiclist.command.audio;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import musiclist.audio.block.FileRefusedException;
import musiclist.base.report.UsageError;
import musiclist.command.ChangeFlow;
import musiclist.command.Question;
import musiclist.command.SideFilesPlan;
import musiclist.search.Library;
import musiclist.shell.Call;
import musiclist.shell.Command;
import musiclist.shell.syntax.Arguments;
import musiclist.shell.syntax.Completion;
import musiclist.shell.syntax.Option;
import musiclist.shell.syntax.Syntax;
import musiclist.work.tagging.CoverEdit;
import musiclist.work.tagging.CoverFiles;
import musiclist.work.tagging.CoverFiles.CoverFile;
import musiclist.work.tagging.FileEdit;
import musiclist.work.tagging.TargetFile;

public final class CoverCommand implements Command {
    private static final Option EXTRACT = Option.flag("extract", "Save the front cover in the album's folder");
    private static final Option EMBED =
            Option.value("embed", "IMAGE", "Make a JPEG or PNG the front cover").completing(Completion.PATHS);
    private static final Option REMOVE = Option.flag("remove", "Remove the front cover");
    private static final Option ALL = Option.flag("all", "Extract or remove the other pictures too");

    private final AudioFileChanger audio;

    public CoverCommand(AudioFileChanger audio) {
        this.audio = audio;
    }

    @Override
    public String name() {
        return "cover";
    }

    @Override
    public Syntax syntax() {
        return audio.declare(Syntax.of("Extract, embed or remove the covers in audio files")
                        .option(EXTRACT, EMBED, REMOVE, ALL))
                .example("cover --embed front.jpg", "put a cover into every file of the selected albums")
                .example("cover --extract", "save it as cover.jpg, or under the next free name");
    }

    @Override
    public void run(Call call) {
        Arguments arguments = call.arguments();
        if (Stream.of(EXTRACT, EMBED, REMOVE).filter(arguments::has).count() != 1) {
            throw new UsageError("give one of --extract, --embed IMAGE and --remove");
        }
        boolean all = arguments.has(ALL);
        Optional<String> image = arguments.value(EMBED);
        if (all && image.isPresent()) {
            throw new UsageError("--all goes with --extract or --remove");
        }
        if (arguments.has(EXTRACT)) {
            extract(call, all);
        } else {
            FileEdit edit = image.isPresent() ? CoverEdit.embed(call.path(image.get())) : CoverEdit.remove(all);
            String description =
                    image.map(typed -> "cover --embed " + typed).orElse("cover --remove" + (all ? " --all" : ""));
            audio.change(call, description, audio.files(call, audio.library()), edit);
        }
    }

    private void extract(Call call, boolean all) {
        Library library = audio.library();
        CoverFiles covers = new CoverFiles(audio.reading(), library, all);
        for (TargetFile file : audio.files(call, library)) {
            call.monitor().stopIfCancelled();
            try {
                covers.add(file);
            } catch (FileRefusedException e) {
                audio.requireOnline(List.of(file));
                AudioFileChanger.warnRefused(call, file, e.reason());
            }
        }
        List<SideFilesPlan.Entry> entries = covers.files().stream()
                .map(cover -> new SideFilesPlan.Entry(
                        cover.file(), cover.place(), cover.exists(), cover.exists() ? null : cover.step()))
                .toList();
        new ChangeFlow(call)
                .run(new SideFilesPlan(
                        entries,
                        question(covers.files()),
                        all ? "Found no picture." : "Found no front cover.",
                        steps -> audio.changes().apply("cover --extract", steps, call.monitor())));
    }

    /** Asks only if several albums get a file. */
    private static Optional<Question> question(List<CoverFile> covers) {
        List<CoverFile> missing =
                covers.stream().filter(cover -> !cover.exists()).toList();
        long albums = missing.stream()
                .map(cover -> cover.source().album().id())
                .distinct()
                .count();
        List<String> places = missing.stream().map(CoverFile::place).toList();
        return albums > 1
                ? Optional.of(Question.of("Write these " + places.size() + " files?", places))
                : Optional.empty();
    }
}
