package musiclist;

import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import musiclist.base.journal.Journal;
import musiclist.base.report.UsageError;
import musiclist.catalog.Catalog;
import musiclist.catalog.store.Store;
import musiclist.command.FilterOptions;
import musiclist.command.TargetOptions;
import musiclist.command.added.PluginCommands;
import musiclist.command.audio.AudioFileChanger;
import musiclist.command.audio.BlocksCommand;
import musiclist.command.audio.CoverCommand;
import musiclist.command.audio.GainCommand;
import musiclist.command.audio.InspectCommand;
import musiclist.command.audio.TagCommand;
import musiclist.command.catalog.BackupCommand;
import musiclist.command.catalog.CheckCommand;
import musiclist.command.catalog.ForgetCommand;
import musiclist.command.catalog.Greeting;
import musiclist.command.catalog.RestoreCommand;
import musiclist.command.catalog.RootsCommand;
import musiclist.command.catalog.ScanCommand;
import musiclist.command.correct.EditCommand;
import musiclist.command.correct.IniKeyChanger;
import musiclist.command.correct.LookupCommand;
import musiclist.command.correct.MoveCommand;
import musiclist.command.correct.SetCommand;
import musiclist.command.correct.UndoCommand;
import musiclist.command.correct.UnsetCommand;
import musiclist.command.search.ExportCommand;
import musiclist.command.search.FindCommand;
import musiclist.command.search.OpenCommand;
import musiclist.command.search.PlayCommand;
import musiclist.command.search.ShowCommand;
import musiclist.command.search.StatsCommand;
import musiclist.command.search.UseCommand;
import musiclist.command.setup.PluginsCommand;
import musiclist.command.setup.SetupCommands;
import musiclist.command.trade.ChecksumCommand;
import musiclist.command.trade.CompareCommand;
import musiclist.command.trade.CopyCommand;
import musiclist.command.trade.DupesCommand;
import musiclist.command.trade.ImportCommand;
import musiclist.command.trade.VerifyCommand;
import musiclist.folder.ChangeRunner;
import musiclist.folder.outside.OutsideReader;
import musiclist.folder.sharing.Rechecker;
import musiclist.folder.transfer.TransferRunner;
import musiclist.plugin.Plugins;
import musiclist.scan.Scanner;
import musiclist.search.Selection;
import musiclist.shell.Group;
import musiclist.shell.ProcessEnvironment;
import musiclist.shell.Shell;
import musiclist.shell.ThisProcess;
import musiclist.work.copy.AlbumCopier;
import musiclist.work.verify.Verifier;

/** Wires the program together and starts it. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) throws InterruptedException {
        Thread preload = Store.preload();
        ProcessEnvironment process = ThisProcess.environment();
        int status;
        try {
            status = run(ThisProcess.arguments(arguments), process);
        } catch (UsageError e) {
            status = ThisProcess.refuse(e, process);
        }
        // MapDB unpacks a library as it loads, and would leave it behind if it were cut off.
        preload.join();
        System.exit(status);
    }

    /** Runs ml in the given surroundings and returns its exit status. */
    public static int run(List<String> arguments, ProcessEnvironment process) {
        Catalog catalog = new Catalog(
                process.home(), process.clock(), warning -> process.messages().warn(warning));
        return shell(catalog, process).run(arguments);
    }

    private static Shell shell(Catalog catalog, ProcessEnvironment process) {
        Clock clock = process.clock();
        Path userPlugins = process.home().resolve("plugins");
        Plugins plugins = new Plugins(process.bundledPlugins(), userPlugins, process.messages());
        Scanner scanner = new Scanner(catalog, plugins, clock);
        Journal journal = new Journal(process.home().resolve("undo"), clock);
        ChangeRunner changes = new ChangeRunner(catalog, scanner, journal);
        TransferRunner transfers = new TransferRunner(catalog, scanner, journal);
        FilterOptions filters = new FilterOptions(catalog, new Selection(), clock);
        TargetOptions targets = new TargetOptions(filters);
        Verifier verifier = new Verifier(catalog, () -> plugins.readers(), clock);
        AlbumCopier copier = new AlbumCopier(
                catalog, scanner, () -> plugins.readers(), process.home().resolve("converting"), clock);
        OutsideReader outside = new OutsideReader(scanner, process.home(), clock);
        Rechecker rechecker = new Rechecker(catalog, scanner);
        AudioFileChanger audio = new AudioFileChanger(filters, changes, () -> plugins.readers());
        IniKeyChanger ini = new IniKeyChanger(targets, changes);
        List<Group> groups = List.of(
                Group.of(
                        "Catalog",
                        new ScanCommand(catalog, scanner),
                        new RootsCommand(catalog, clock),
                        new ForgetCommand(catalog),
                        new BackupCommand(catalog),
                        new RestoreCommand(catalog),
                        new CheckCommand(filters)),
                Group.of(
                        "Search and list",
                        new FindCommand(filters),
                        new UseCommand(filters),
                        new ShowCommand(filters),
                        new PlayCommand(filters, process.home().resolve("playlists")),
                        new OpenCommand(filters),
                        new StatsCommand(filters),
                        new ExportCommand(filters, rechecker, plugins)),
                Group.of(
                        "Correct",
                        new SetCommand(ini),
                        new UnsetCommand(ini),
                        new EditCommand(targets, changes),
                        new LookupCommand(targets, changes, plugins),
                        new MoveCommand(targets, transfers, clock),
                        new UndoCommand(changes, transfers, clock)),
                Group.of(
                        "Audio files",
                        new InspectCommand(filters, plugins),
                        new TagCommand(audio),
                        new CoverCommand(audio),
                        new BlocksCommand(audio),
                        new GainCommand(audio)),
                Group.of(
                        "Trade",
                        new VerifyCommand(filters, verifier, outside),
                        new ChecksumCommand(filters, verifier, changes),
                        new DupesCommand(filters, outside),
                        new CompareCommand(filters, rechecker),
                        new CopyCommand(filters, copier),
                        new ImportCommand(catalog, outside, verifier, transfers, clock)),
                SetupCommands.group(new PluginsCommand(plugins, userPlugins)));
        PluginCommands added =
                new PluginCommands(plugins, process.home().resolve("plugin-commands"), filters, rechecker);
        return new Shell(process, groups, added, new Greeting(catalog));
    }
}
