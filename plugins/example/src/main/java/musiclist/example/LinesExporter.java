package musiclist.example;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import musiclist.api.Album;
import musiclist.api.ExportRequest;
import musiclist.api.ListExporter;
import musiclist.api.MusicList;
import org.pf4j.Extension;

/** Writes an album a line, for grep and diff. */
@Extension
public final class LinesExporter implements ListExporter {
    @Override
    public String name() {
        return "lines";
    }

    @Override
    public String description() {
        return "An album a line";
    }

    @Override
    public void export(MusicList list, ExportRequest request, OutputStream out) throws IOException {
        for (Album album : list.albums()) {
            String line = album.artist() + " - " + (album.date() == null ? "" : album.date() + " ") + album.title();
            // Names and tags may hold anything, a line break or an escape code too.
            out.write((line.replaceAll("\\p{Cc}", " ") + "\n").getBytes(UTF_8));
        }
    }
}
