package musiclist.command.search;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import musiclist.base.report.Failure;
import musiclist.base.text.Counts;
import musiclist.base.text.FileNames;
import musiclist.command.FilterOptions;
import musiclist.search.Library;
import musiclist.search.Row;
import musiclist.shell.Call;
import musiclist.shell.Command;
import musiclist.shell.Desktop;
import musiclist.shell.syntax.Option;
import musiclist.shell.syntax.Syntax;
import musiclist.work.play.Playlist;
import musiclist.work.play.PlaylistEntry;
import musiclist.work.play.PlaylistFiles;

/** Hands albums or tracks to the user's player as a playlist. */
public final class PlayCommand implements Command {
    private static final Option TRACKS = Option.flag("tracks", "Play only the tracks that match, not their albums");
    private static final Option WAIT = Option.flag("wait", "Wait until the player ends, in a script too");
    private static final Option DRY_RUN = Option.flag("dry-run", "Print the playlist and start no player");

    private final FilterOptions filters;
    private final Path playlists;

    public PlayCommand(FilterOptions filters, Path playlists) {
        this.filters = filters;
        this.playlists = playlists;
    }

    @Override
    public String name() {
        return "play";
    }

    @Override
    public Syntax syntax() {
        return new HandoverOptions(filters)
                .declare("Play albums or tracks in your player")
                .option(TRACKS, WAIT, DRY_RUN, Option.JSON)
                .detail(
                        "If the selection is of tracks, it plays those. The player is the one in ML_PLAYER, which may have arguments, or else the desktop's.")
                .example("play 2", "the second row of the last table")
                .example("play ferry date:1977-05-08", "that night's show")
                .example("play --tracks track:lantern", "every version of one song");
    }

    @Override
    public void run(Call call) throws IOException {
        HandoverOptions options = new HandoverOptions(filters);
        Library library = filters.library();
        List<Row> rows = options.rows(call, library, call.arguments().has(TRACKS));
        Playlist playlist = new Playlist(library, options.copies(call, library, rows), rows, call.monitor());
        HandoverOptions.explain(call, playlist.results());
        for (Path image : playlist.imagesPlayedWhole()) {
            call.monitor()
                    .note(FileNames.display(FileNames.nameOf(image))
                            + " is an image of several tracks, and is played whole.");
        }
        List<PlaylistEntry> entries = playlist.entries();
        if (entries.isEmpty()) {
            HandoverOptions.printJson(call, library, playlist.results());
            throw new Failure("there is nothing to play");
        }
        if (!call.arguments().has(DRY_RUN)) {
            play(call, entries);
        } else if (!call.arguments().has(Option.JSON)) {
            PlaylistFiles.print(entries, call.out().stream());
        }
        HandoverOptions.printJson(call, library, playlist.results());
    }

    private void play(Call call, List<PlaylistEntry> entries) {
        boolean text = !call.arguments().has(Option.JSON);
        Desktop.Player player = call.desktop().player(call.arguments().has(WAIT), text);
        Path file = PlaylistFiles.save(entries, playlists);
        if (text) {
            call.out().line("Playing " + Counts.of(entries.size(), "file") + ".");
        }
        player.play(file);
    }
}
