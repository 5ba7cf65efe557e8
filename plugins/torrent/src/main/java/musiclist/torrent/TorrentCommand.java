package musiclist.torrent;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import musiclist.api.AlbumCommand;
import musiclist.api.ChosenAlbum;
import musiclist.api.CommandExample;
import musiclist.api.CommandRun;
import musiclist.api.Setting;
import musiclist.api.SettingException;
import org.pf4j.Extension;

/** The command {@code torrent}, which makes a torrent of an album or checks an album against one. */
@Extension
public final class TorrentCommand implements AlbumCommand {
    private static final Setting OUTPUT =
            new Setting("output", "FILE", "Make a torrent, and write it to this file", List.of());
    private static final Setting CHECK =
            new Setting("check", "FILE", "Check the album against this torrent", List.of());
    private static final Pattern ADDRESS = Pattern.compile("(?is)\\s*([a-z]+://|magnet:).*");

    @Override
    public String name() {
        return "torrent";
    }

    @Override
    public String description() {
        return "Make a torrent of an album, or check an album against one";
    }

    @Override
    public String group() {
        return "Trade";
    }

    @Override
    public List<String> details() {
        return List.of(
                "--output makes a v1 torrent of one whole album with its side files, and leaves out other torrents and what --trade withholds. It replaces only a torrent.",
                "--check reads v1, v2 and hybrid torrents. It names each file that is missing, of the wrong size, corrupt or not proven, and the exit status is then 1.",
                "It never uses the network, and never prints a tracker's address.");
    }

    @Override
    public List<CommandExample> examples() {
        return List.of(
                new CommandExample(
                        "torrent --where 1977-05-08 --output show.torrent --tracker URL --private",
                        "make a torrent for a private tracker"),
                new CommandExample(
                        "torrent --where 1977-05-08 --check show.torrent",
                        "see whether the files are those of the torrent"));
    }

    @Override
    public List<Setting> settings() {
        return Stream.of(List.of(OUTPUT), TorrentSettings.FLAGS, List.of(CHECK))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public boolean run(CommandRun run) throws IOException {
        if (run.has(OUTPUT.name()) == run.has(CHECK.name())) {
            throw new SettingException(
                    "torrent needs either --output FILE to make a torrent, or --check FILE to check one");
        }
        if (run.has(OUTPUT.name())) {
            new TorrentMaker(run, TorrentSettings.of(run), file(run, OUTPUT), onlyAlbum(run)).make();
            return true;
        }
        for (Setting flag : TorrentSettings.FLAGS) {
            if (run.has(flag.name())) {
                throw new SettingException("--" + flag.name() + " goes with --output, not with --check");
            }
        }
        return new TorrentChecker(run, file(run, CHECK)).check(onlyAlbum(run));
    }

    /** An address is refused before a message about a file could repeat it. */
    private static Path file(CommandRun run, Setting flag) {
        if (ADDRESS.matcher(run.value(flag.name()).orElseThrow()).matches()) {
            throw new SettingException(
                    "--" + flag.name() + " takes a file, not an address: torrent never uses the network");
        }
        return run.path(flag.name()).orElseThrow();
    }

    private static ChosenAlbum onlyAlbum(CommandRun run) {
        List<ChosenAlbum> albums = run.albums();
        if (albums.size() > 1) {
            throw new SettingException("torrent takes one album, and " + albums.size()
                    + " are chosen. Choose one with --where, or with find and use");
        }
        return albums.get(0);
    }
}
