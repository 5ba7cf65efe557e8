package musiclist.command.trade;

import static java.util.Objects.requireNonNullElse;

import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import musiclist.album.naming.EtreeName;
import musiclist.api.Fact;
import musiclist.base.text.Counts;
import musiclist.catalog.AlbumSummary;
import musiclist.catalog.AudioProperties;
import musiclist.catalog.CatalogAlbum;
import musiclist.catalog.Verification;
import musiclist.command.Cells;
import musiclist.search.Library;
import musiclist.shell.output.Column;
import musiclist.shell.output.Style;
import musiclist.shell.output.Table;
import musiclist.work.importing.Arrival;
import musiclist.work.importing.ExaminedShow;
import musiclist.work.importing.ImportStatus;

/** The lines that say of one download what it is, and what becomes of it. */
final class ImportText {
    private ImportText() {}

    /** Takes the label and the text of the last row, which is about its place. */
    static Table table(Arrival arrival, Library mine, String label, String outcome) {
        Table table = new Table(Column.left(""), Column.left("").wrapping(1)).indented(2);
        ExaminedShow show = arrival.show();
        if (show != null) {
            table.row("Show", heading(show)).row("Format", format(show));
            if (arrival.status() != ImportStatus.DAMAGED) {
                table.row("Intact", intactness(show));
            }
            show.copies().forEach(album -> table.row("You have", "this recording: " + mine(album, mine)));
            show.parts().forEach(album -> table.row("You have", "a part of it: " + mine(album, mine)));
            show.otherSources().stream()
                    .filter(album -> !show.parts().contains(album))
                    .forEach(album -> table.row("You have", kindOfSource(album, mine) + mine(album, mine)));
            if (arrival.status() == ImportStatus.IMPORTED
                    && show.parts().isEmpty()
                    && show.otherSources().isEmpty()) {
                table.row("You have", "no copy and no other source");
            }
        }
        arrival.notes().forEach(note -> table.row("Note", note));
        return table.styledRow(arrival.status().succeeded() ? Style.PLAIN : Style.RED, label, outcome);
    }

    static String intactness(ExaminedShow show) {
        String answer = switch (show.intactness().state()) {
            case PROVEN -> "yes";
            case UNPROVEN -> "not proven";
            case DAMAGED -> "no";
        };
        return answer + " (" + show.intactness().reason() + ")";
    }

    private static String heading(ExaminedShow show) {
        AlbumSummary album = show.summary();
        String venue = album.facts().get(Fact.VENUE);
        String title =
                album.title().equals(album.date()) || EtreeName.parse(album.title()) != null ? null : album.title();
        String options = Cells.options(album.options());
        return Stream.of(
                                requireNonNullElse(show.artist(), "unknown artist"),
                                album.date(),
                                title,
                                venue == null || album.title().contains(venue) ? null : venue)
                        .filter(Objects::nonNull)
                        .collect(Collectors.joining(", "))
                + (options.isEmpty() ? "" : " [" + options + "]");
    }

    private static String format(ExaminedShow show) {
        AlbumSummary album = show.summary();
        AudioProperties sound = album.sound();
        String format = sound.formats().size() == 1
                        && sound.rates().size() == 1
                        && sound.bits().size() < 2
                ? Cells.sound(
                        sound.formats().get(0),
                        sound.bits().isEmpty() ? 0 : sound.bits().get(0),
                        sound.rates().get(0))
                : String.join(" and ", sound.formats());
        return Stream.of(
                        format.isEmpty() ? null : format,
                        show.albums() > 1
                                ? show.albums() + " albums"
                                : album.packed() ? null : Counts.of(album.tracks(), "track"),
                        show.albums() > 1 ? null : Cells.length(album.seconds()),
                        Counts.bytes(show.bytes()))
                .filter(Objects::nonNull)
                .collect(Collectors.joining(", "));
    }

    private static String kindOfSource(CatalogAlbum album, Library mine) {
        Verification verified = mine.catalog().verification(album);
        return verified == null || verified.damage().isEmpty() ? "another source: " : "that night, damaged: ";
    }

    private static String mine(CatalogAlbum album, Library mine) {
        return album.label() + ", on " + Cells.disk(album, mine);
    }
}
