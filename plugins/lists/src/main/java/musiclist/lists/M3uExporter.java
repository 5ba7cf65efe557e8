package musiclist.lists;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import musiclist.api.Album;
import musiclist.api.ExportRequest;
import musiclist.api.ListExporter;
import musiclist.api.MusicList;
import musiclist.api.Setting;
import musiclist.api.SettingException;
import musiclist.api.StreamInfo;
import musiclist.api.Track;
import musiclist.columns.LineText;
import musiclist.columns.Wording;
import org.pf4j.Extension;

/** An extended M3U playlist in UTF-8, with one entry a file. */
@Extension
public final class M3uExporter implements ListExporter {
    private enum Paths {
        ABSOLUTE,
        RELATIVE
    }

    private static final EnumSetting<Paths> PATHS =
            new EnumSetting<>("paths", "KIND", "absolute, or relative to the playlist", Paths.class);

    @Override
    public String name() {
        return "m3u";
    }

    @Override
    public String description() {
        return "A playlist of the albums' files";
    }

    @Override
    public List<String> extensions() {
        return List.of("m3u", "m3u8");
    }

    @Override
    public List<Setting> settings() {
        return List.of(PATHS.setting());
    }

    @Override
    public boolean needsFiles() {
        return true;
    }

    @Override
    public void export(MusicList list, ExportRequest request, OutputStream out) throws IOException {
        Path folder = request.folder();
        Paths paths = PATHS.given(request).orElse(folder == null ? Paths.RELATIVE : Paths.ABSOLUTE);
        if (folder == null && paths == Paths.ABSOLUTE) {
            throw new SettingException("a list made with --trade shows no path of this machine, so it cannot have"
                    + " --paths absolute. For a playlist of your own, use --without NFT in place of --trade.");
        }
        PlaylistPaths playlistPaths = PlaylistPaths.from(paths == Paths.RELATIVE ? folder : null);
        Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        text.write("#EXTM3U\n#PLAYLIST:" + LineText.oneLine(list.title()) + "\n");
        if (folder == null) {
            text.write("# The paths are artist/album/file, without any folder above or between these.\n");
        }
        for (Album album : list.albums()) {
            for (List<Track> tracks : byFile(album)) {
                text.write(entry(album, tracks, playlistPaths));
            }
        }
        text.flush();
    }

    /** The tracks of a cue sheet share their image file. Files go by path, since two raw names can look alike. */
    private static Iterable<List<Track>> byFile(Album album) {
        Map<Object, List<Track>> files = new LinkedHashMap<>();
        for (Track track : album.tracks()) {
            if (track.key() != null) {
                files.computeIfAbsent(requireNonNullElse(track.file(), track.key()), file -> new ArrayList<>())
                        .add(track);
            }
        }
        return files.values();
    }

    private static String entry(Album album, List<Track> tracks, PlaylistPaths playlistPaths) {
        Track first = tracks.get(0);
        boolean image = tracks.size() > 1;
        String ownArtist = image ? "" : Wording.ownArtist(album, first);
        String artist = ownArtist.isEmpty() ? album.artist() : ownArtist;
        String label = LineText.oneLine(artist + " - " + (image ? album.title() : first.title()));
        return playlistPaths
                .of(album, first)
                .map(location -> "#EXTINF:" + seconds(tracks) + "," + label + "\n" + location + "\n")
                .orElse("# Left out, as its file name does not fit on a line: " + label + "\n");
    }

    /** Returns the length of the file that these tracks share, or -1 if it is not known. */
    private static long seconds(List<Track> tracks) {
        StreamInfo stream = tracks.get(0).stream();
        double seconds = stream == null ? 0 : stream.seconds();
        return seconds > 0 ? Math.max(1, Math.round(seconds)) : -1;
    }
}
