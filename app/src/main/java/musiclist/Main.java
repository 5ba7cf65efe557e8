package musiclist;

import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import musiclist.catalog.Catalog;
import musiclist.catalog.store.Store;
import musiclist.edit.Changes;
import musiclist.files.Journal;
import musiclist.library.Selection;
import musiclist.plugin.Plugins;
import musiclist.scan.Scanner;
import musiclist.sharing.Rechecker;
import musiclist.shell.Group;
import musiclist.shell.Shell;
import musiclist.shell.Surroundings;
import musiclist.shell.ThisProcess;
import musiclist.shell.command.AudioCommands;
import musiclist.shell.command.BackupCommand;
import musiclist.shell.command.CheckCommand;
import musiclist.shell.command.ChecksumCommand;
import musiclist.shell.command.CompareCommand;
import musiclist.shell.command.CopyCommand;
import musiclist.shell.command.CoverCommand;
import musiclist.shell.command.DupesCommand;
import musiclist.shell.command.EditCommand;
import musiclist.shell.command.ExportCommand;
import musiclist.shell.command.Filters;
import musiclist.shell.command.FindCommand;
import musiclist.shell.command.ForgetCommand;
import musiclist.shell.command.Greeting;
import musiclist.shell.command.IniCommands;
import musiclist.shell.command.InspectCommand;
import musiclist.shell.command.LookupCommand;
import musiclist.shell.command.PluginsCommand;
import musiclist.shell.command.RestoreCommand;
import musiclist.shell.command.RootsCommand;
import musiclist.shell.command.ScanCommand;
import musiclist.shell.command.SetCommand;
import musiclist.shell.command.ShowCommand;
import musiclist.shell.command.StatsCommand;
import musiclist.shell.command.TagCommand;
import musiclist.shell.command.Targets;
import musiclist.shell.command.UndoCommand;
import musiclist.shell.command.UnsetCommand;
import musiclist.shell.command.UseCommand;
import musiclist.shell.command.VerifyCommand;
import musiclist.transfer.Transfer;
import musiclist.verify.Verifier;

/** Wires the program together and starts it. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) throws InterruptedException {
        Thread preload = Store.preload();
        int status = run(ThisProcess.arguments(arguments), ThisProcess.surroundings());
        // MapDB unpacks a library as it loads, and would leave it behind if it were cut off.
        preload.join();
        System.exit(status);
    }

    /** Runs ml in the given surroundings and returns its exit status. */
    public static int run(List<String> arguments, Surroundings surroundings) {
        Catalog catalog = new Catalog(
                surroundings.home(),
                surroundings.clock(),
                warning -> surroundings.messages().warn(warning));
        return new Shell(surroundings, commands(catalog, surroundings), new Greeting(catalog)).run(arguments);
    }

    private static List<Group> commands(Catalog catalog, Surroundings surroundings) {
        Clock clock = surroundings.clock();
        Path userPlugins = surroundings.home().resolve("plugins");
        Plugins plugins = new Plugins(surroundings.bundledPlugins(), userPlugins, surroundings.messages());
        Scanner scanner = new Scanner(catalog, plugins, clock);
        Changes changes =
                new Changes(catalog, scanner, new Journal(surroundings.home().resolve("undo"), clock));
        Filters filters = new Filters(catalog, new Selection(), clock);
        Targets targets = new Targets(filters);
        Verifier verifier = new Verifier(catalog, () -> plugins.readers(), clock);
        Transfer transfer = new Transfer(
                catalog, scanner, () -> plugins.readers(), surroundings.home().resolve("converting"), clock);
        Rechecker rechecker = new Rechecker(catalog, scanner);
        AudioCommands audio = new AudioCommands(filters, changes, () -> plugins.readers());
        IniCommands ini = new IniCommands(targets, changes);
        return List.of(
                Group.of(
                        "Catalog",
                        new ScanCommand(catalog, scanner),
                        new RootsCommand(catalog, clock),
                        new ForgetCommand(catalog),
                        new BackupCommand(catalog),
                        new RestoreCommand(catalog),
                        new CheckCommand(filters),
                        new PluginsCommand(plugins, userPlugins)),
                Group.of(
                        "Search and list",
                        new FindCommand(filters),
                        new UseCommand(filters),
                        new ShowCommand(filters),
                        new StatsCommand(filters),
                        new ExportCommand(filters, rechecker, plugins)),
                Group.of(
                        "Correct",
                        new SetCommand(ini),
                        new UnsetCommand(ini),
                        new EditCommand(targets, changes),
                        new LookupCommand(targets, changes, plugins),
                        new UndoCommand(changes, clock)),
                Group.of(
                        "Audio files",
                        new InspectCommand(filters, plugins),
                        new TagCommand(audio),
                        new CoverCommand(audio)),
                Group.of(
                        "Trade",
                        new VerifyCommand(filters, verifier),
                        new ChecksumCommand(filters, verifier, changes),
                        new DupesCommand(filters),
                        new CompareCommand(filters, rechecker),
                        new CopyCommand(filters, transfer)));
    }
}
