package musiclist.command.added;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.util.List;
import musiclist.api.CommandRun;
import musiclist.api.SettingException;
import musiclist.base.report.Failure;
import musiclist.base.report.Monitor;
import musiclist.base.report.UsageError;
import musiclist.command.FilterOptions;
import musiclist.command.TargetOptions;
import musiclist.command.TrackOptions;
import musiclist.folder.sharing.Rechecker;
import musiclist.plugin.WatchedCommand;
import musiclist.shell.Call;
import musiclist.shell.Command;
import musiclist.shell.syntax.Syntax;

/** Runs the command of a plugin, and turns whatever it throws into a message and an exit status. */
final class PluginCommand implements Command {
    private final WatchedCommand command;
    private final List<String> clashes;
    private final FilterOptions filters;
    private final Rechecker rechecker;

    PluginCommand(WatchedCommand command, List<String> clashes, FilterOptions filters, Rechecker rechecker) {
        this.command = command;
        this.clashes = clashes;
        this.filters = filters;
        this.rechecker = rechecker;
    }

    @Override
    public String name() {
        return command.name();
    }

    @Override
    public Syntax syntax() {
        Syntax syntax = Syntax.of(command.description());
        command.settings().forEach(setting -> syntax.optionThatMayRepeat(GivenSettings.option(setting)));
        command.details().forEach(syntax::detail);
        command.examples().forEach(example -> syntax.example(example.line(), example.effect()));
        TargetOptions.forReading(filters)
                .declare(syntax.option(TrackOptions.TRACK, TrackOptions.FILE))
                .adviceOnWords(TrackOptions.WORD_ADVICE);
        syntax.detail("It comes from the plugin " + command.jar() + ".");
        clashes.forEach(clash -> syntax.detail("Note that " + clash + "."));
        return syntax;
    }

    @Override
    public void run(Call call) throws IOException {
        clashes.forEach(call.monitor()::warn);
        // Results appear while the work goes on, and must not hold it up.
        call.out().unpaged();
        RunGuard guard = new RunGuard(call.monitor());
        RunResults results = new RunResults(call);
        GivenSettings settings = new GivenSettings(command.settings(), call);
        AlbumChooser chooser = new AlbumChooser(call, filters, rechecker, guard, settings.namesFile());
        try {
            if (!attempt(new HostedRun(call, guard, settings, chooser, results, filters), guard, call.monitor())) {
                call.markFailed();
            }
        } catch (IOException | Failure e) {
            results.printJson();
            throw e;
        }
        results.printJson();
    }

    private boolean attempt(CommandRun run, RunGuard guard, Monitor monitor) throws IOException {
        boolean well;
        try {
            well = command.run(run, monitor);
        } catch (Throwable e) {
            guard.end();
            throw explained(e);
        }
        guard.end();
        return well;
    }

    private RuntimeException explained(Throwable thrown) throws IOException {
        Throwable error =
                thrown instanceof UncheckedIOException unchecked ? requireNonNull(unchecked.getCause()) : thrown;
        if (error instanceof SettingException) {
            return new UsageError(requireNonNullElse(error.getMessage(), "a setting of " + name() + " is wrong"));
        }
        if (error instanceof FileSystemException system) {
            throw system;
        }
        if (error instanceof OutOfMemoryError memory) {
            throw memory;
        }
        if (error instanceof IOException && error.getMessage() != null) {
            return new Failure(error.getMessage(), error);
        }
        return new Failure(command.label() + " failed: " + error, error);
    }
}
