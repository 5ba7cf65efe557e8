package musiclist.shell;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import musiclist.base.files.SearchPath;
import musiclist.base.platform.OperatingSystem;
import musiclist.base.platform.SystemPrograms;
import musiclist.base.report.Failure;
import musiclist.base.report.UsageError;
import musiclist.base.text.FileNames;
import musiclist.shell.syntax.LineSplitter;

/** The user's player, named by {@code ML_PLAYER}, and the desktop's program that opens any file or folder. */
public final class Desktop {
    /** The players that have a window and no use for the terminal. */
    private static final Set<String> WINDOWED = Set.of(
            ("aimp amarok audacious celluloid clementine deadbeef elisa foobar2000 fooyin gio iina lollypop musicbee open "
                            + "qmmp quodlibet rhythmbox smplayer strawberry totem vlc winamp wmplayer xdg-open")
                    .split(" ", -1));

    private final ProcessEnvironment process;
    private final Runnable flushScreen;

    Desktop(ProcessEnvironment process, Runnable flushScreen) {
        this.process = process;
        this.flushScreen = flushScreen;
    }

    /** Shows a folder in the file manager. */
    public void show(Path folder) {
        flushScreen.run();
        opener("Install xdg-utils; \"open --dry-run\" prints the folder.").start(folder);
    }

    /** A player that has been found. */
    public interface Player {
        void play(Path playlist);
    }

    /**
     * Finds the player. One that may need the terminal will get it until it ends, and any other will run by itself.
     *
     * @param wait whether to wait for the end of any player that {@code ML_PLAYER} names
     * @param mayPrint whether the player may write to standard output
     */
    public Player player(boolean wait, boolean mayPrint) {
        String setting = process.variable("ML_PLAYER").orElse("").strip();
        boolean background = setting.endsWith("&");
        String line = background ? setting.substring(0, setting.length() - 1).strip() : setting;
        if (line.isEmpty() && wait) {
            throw new UsageError("--wait needs ML_PLAYER, since the desktop does not tell when its player ends");
        }
        UserProgram program = line.isEmpty() ? opener("Set ML_PLAYER to your player, such as mpv.") : named(line);
        boolean mayNeedTerminal = process.tty().interactive() && !line.isEmpty() && !background && !hasWindow(program);
        return playlist -> {
            flushScreen.run();
            if (wait || mayNeedTerminal) {
                program.run(playlist, mayPrint);
            } else {
                program.start(playlist);
            }
        };
    }

    private static boolean hasWindow(UserProgram player) {
        String name = FileNames.nameOf(Path.of(player.command().get(0))).toLowerCase(Locale.ROOT);
        // With the option -I, VLC runs in the terminal.
        return WINDOWED.contains(FileNames.stem(name))
                && player.command().stream().noneMatch(word -> word.matches("-I.*|--intf.*"));
    }

    /** A path with spaces needs no quotes: the program is the longest run of first words that names one. */
    private UserProgram named(String line) {
        Optional<Path> whole = locate(line);
        if (whole.isPresent()) {
            return program("the player", whole.get(), List.of());
        }
        List<String> words = split(line);
        for (int count = words.size(); count > 0; count--) {
            Optional<Path> found = locate(String.join(" ", words.subList(0, count)));
            if (found.isPresent()) {
                return program("the player", found.get(), words.subList(count, words.size()));
            }
        }
        throw new Failure("the player \"" + line + "\" was not found. Set ML_PLAYER to one that is installed.");
    }

    private static List<String> split(String line) {
        try {
            return LineSplitter.split(line);
        } catch (UsageError e) {
            throw new Failure("cannot read ML_PLAYER: " + e.getMessage(), e);
        }
    }

    private Optional<Path> locate(String name) {
        if (!name.contains("/") && !name.contains("\\")) {
            return SearchPath.findChosen(name, process.environment());
        }
        try {
            return Optional.of(process.paths().resolve(name)).filter(Files::isRegularFile);
        } catch (UsageError noPath) {
            return Optional.empty();
        }
    }

    private UserProgram opener(String advice) {
        List<String> opener = SystemPrograms.opener(OperatingSystem.current());
        String name = opener.get(0);
        Path found = SearchPath.find(name, process.environment())
                .orElseThrow(() -> new Failure("the desktop's opener \"" + name + "\" was not found. " + advice));
        return program("the desktop's opener", found, opener.subList(1, opener.size()));
    }

    private UserProgram program(String role, Path file, List<String> arguments) {
        String label = role + " \"" + FileNames.display(FileNames.nameOf(file)) + "\"";
        if (!Files.isExecutable(file)) {
            throw new Failure("cannot start " + label + ": " + FileNames.display(file) + " is not executable");
        }
        List<String> command = new ArrayList<>(List.of(file.toString()));
        command.addAll(arguments);
        return new UserProgram(process, label, command);
    }
}
