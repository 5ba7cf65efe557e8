package musiclist.command.trade;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import musiclist.base.dates.DateReader;
import musiclist.catalog.CatalogAlbum;
import musiclist.folder.outside.OutsideFolder;
import musiclist.folder.outside.PathContents;
import musiclist.search.Library;
import musiclist.shell.Call;
import musiclist.shell.syntax.Option;
import musiclist.work.trade.ComparedAlbum;
import musiclist.work.trade.Dupes;
import musiclist.work.trade.OutsideDupes;
import org.jspecify.annotations.Nullable;

/** One run of dupes. Albums outside the catalog are reported as they come, and the catalog's together at the end. */
final class DupesRun implements PathAlbums.Visitor {
    private final Call call;
    private final Library mine;
    private final DateReader dates;
    private final OutsideDupes outsideDupes;
    private final DupesHoldingsText holdings;
    private final @Nullable DupesJson json;
    private final Map<Long, CatalogAlbum> cataloged = new LinkedHashMap<>();

    DupesRun(Call call, Library mine, DateReader dates) {
        this.call = call;
        this.mine = mine;
        this.dates = dates;
        outsideDupes = new OutsideDupes(mine, dates, call.monitor());
        holdings = new DupesHoldingsText(mine, call.out());
        json = call.arguments().has(Option.JSON) ? new DupesJson(call.out()) : null;
    }

    void compare(List<CatalogAlbum> albums) {
        report(
                new Dupes(mine, dates, call.monitor()),
                Dupes.mine(mine, albums),
                one -> mine.path(one.album()),
                one -> one.album().label());
    }

    @Override
    public void cataloged(PathContents contents, List<CatalogAlbum> albums) {
        albums.forEach(album -> cataloged.put(album.id(), album));
    }

    @Override
    public void outside(PathContents contents, OutsideFolder folder, List<CatalogAlbum> albums) {
        List<ComparedAlbum> compared = OutsideDupes.albumsOf(folder, albums);
        Dupes dupes = outsideDupes.around(compared);
        if (json != null || call.arguments().has(DupesCommand.ONE_DISK)) {
            report(
                    dupes,
                    compared,
                    one -> one.outside() ? folder.shownPath(one.album()) : mine.path(one.album()),
                    one -> folder.label(one.album()));
            return;
        }
        for (ComparedAlbum one : compared) {
            holdings.print(
                    folder,
                    one.album(),
                    outsideDupes.holdings(folder, one.album(), null),
                    dupes.copiesOf(one).stream()
                            .filter(ComparedAlbum::outside)
                            .map(ComparedAlbum::album)
                            .toList());
        }
    }

    void finish() {
        holdings.finish();
        if (!cataloged.isEmpty() && !call.monitor().cancelled()) {
            compare(List.copyOf(cataloged.values()));
        }
        if (json != null) {
            json.finish();
        }
    }

    private void report(
            Dupes dupes,
            List<ComparedAlbum> albums,
            Function<ComparedAlbum, String> paths,
            Function<ComparedAlbum, String> labels) {
        boolean oneDisk = call.arguments().has(DupesCommand.ONE_DISK);
        DupesReport text = new DupesReport(call.out(), labels);
        if (json != null && oneDisk) {
            json.oneDisk(dupes.onOneDisk(albums), paths);
        } else if (json != null) {
            json.groups(dupes.groupsAround(albums), paths);
        } else if (oneDisk) {
            text.oneDisk(
                    dupes.onOneDisk(albums),
                    albums.stream()
                            .filter(one -> one.album().summary().hasAudio())
                            .count());
        } else {
            text.print(dupes.groupsAround(albums), call.arguments().has(DupesCommand.BACKUPS));
        }
    }
}
