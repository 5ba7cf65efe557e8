package musiclist.lists;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import musiclist.api.Album;
import musiclist.api.MusicList;
import musiclist.api.Track;

/** A list in aligned plain text. */
final class TextOutline implements Outline {
    private final Writer out;
    private final List<Column> columns;
    private final Alignment albums;
    private final boolean showTracks;
    private final String indent;
    private boolean gap;

    /** Measures the columns in a pass of its own, so that no row has to be kept. */
    TextOutline(MusicList list, List<Column> columns, Writer out) {
        this.out = out;
        this.columns = columns;
        this.albums = new Alignment(columns.stream().map(Column::numeric).toList());
        this.showTracks = list.showTracks();
        this.indent = list.groupedByArtist() ? "  " : "";
        for (Album album : list.albums()) {
            albums.measure(row(album));
        }
    }

    @Override
    public void title(String title) throws IOException {
        if (!title.isEmpty()) {
            line(title);
            line("=".repeat(Cells.width(title)));
            gap = true;
        }
    }

    @Override
    public void artist(String heading, List<String> notes, List<String> seeAlso) throws IOException {
        gap = true;
        line(heading);
        for (String note : notes) {
            line(indent + note);
        }
        if (!seeAlso.isEmpty()) {
            line(indent + "See also: " + String.join(", ", seeAlso));
        }
    }

    @Override
    public void album(Album album) throws IOException {
        line(indent + albums.line(row(album)));
        for (String note : Outline.lines(album.notes().stream())) {
            line(indent + "    " + note);
        }
        if (showTracks && !album.tracks().isEmpty()) {
            tracks(album.tracks());
            gap = true;
        }
    }

    @Override
    public void totals(String totals) throws IOException {
        gap = true;
        line(totals);
    }

    private void tracks(List<Track> tracks) throws IOException {
        boolean severalDiscs = tracks.stream()
                        .map(Track::disc)
                        .filter(Objects::nonNull)
                        .distinct()
                        .count()
                > 1;
        List<List<String>> rows = tracks.stream()
                .map(track -> List.of(
                        Wording.trackNumber(track, severalDiscs),
                        Cells.oneLine(track.title()),
                        Wording.length(track.seconds())))
                .toList();
        Alignment alignment = new Alignment(List.of(true, false, true));
        rows.forEach(alignment::measure);
        for (List<String> row : rows) {
            line(indent + "    " + alignment.line(row));
        }
    }

    private List<String> row(Album album) {
        List<String> row = new ArrayList<>(columns.size());
        for (Column column : columns) {
            row.add(column.cell(album));
        }
        return row;
    }

    private void line(String text) throws IOException {
        out.write((gap ? "\n" : "") + text.stripTrailing() + "\n");
        gap = false;
    }
}
