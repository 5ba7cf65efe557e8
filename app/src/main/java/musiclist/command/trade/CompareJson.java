package musiclist.command.trade;

import java.util.List;
import java.util.function.Consumer;
import musiclist.search.Library;
import musiclist.shell.output.JsonWriter;
import musiclist.work.trade.EarlyOrLate;
import musiclist.work.trade.FilesFound;
import musiclist.work.trade.ListComparison;
import musiclist.work.trade.ListedSource;
import musiclist.work.trade.MyAlbum;
import musiclist.work.trade.Recording;
import musiclist.work.trade.TheirAlbum;
import musiclist.work.trade.theirs.TheirList;

/** A comparison of two lists as JSON. An album that both have gets the values of their row, with mine under "mine". */
record CompareJson(Library library, boolean withPaths, JsonWriter json) {
    void write(ListComparison comparison, TheirList list) {
        json.beginObject();
        rows("onlyTheirs", comparison.onlyTheirs(), this::theirs);
        rows("onlyMine", comparison.onlyMine(), this::mine);
        rows("otherSource", comparison.otherSource(), pair -> {
            pair(pair);
            json.field("newToMe", pair.theirsIsNew());
        });
        rows("same", comparison.same(), this::pair);
        rows("unreadable", list.unreadable(), row -> unused(row, "problem"));
        rows("passedOver", list.passedOver(), row -> unused(row, "kind"));
        json.field("readAs", list.form());
        json.endObject();
    }

    private void unused(TheirList.Unreadable row, String reasonKey) {
        json.field("line", row.line()).field(reasonKey, row.reason()).field("text", row.shown());
    }

    private void pair(ListComparison.Pair pair) {
        theirs(pair.theirs());
        json.field("by", pair.basis().label())
                .field("withheld", pair.mine().stream().anyMatch(MyAlbum::withheld));
        FilesFound files = pair.files();
        json.field("filesFound", files == null ? null : files.found())
                .field("filesListed", files == null ? null : files.listed());
        rows("mine", pair.mine().stream().filter(album -> !album.withheld()).toList(), this::mine);
    }

    private void theirs(TheirAlbum album) {
        recording(album.recording());
        json.field("line", album.line());
    }

    private void mine(MyAlbum album) {
        recording(album.recording());
        if (withPaths) {
            json.field("path", library.path(album.album()));
        }
    }

    private void recording(Recording album) {
        json.field("artist", album.artist()).field("date", album.shownDate()).field("title", album.title());
        json.field(
                        "sources",
                        album.sources().stream()
                                .sorted()
                                .map(ListedSource::name)
                                .toList())
                .field("shnid", album.shnid());
        json.field(
                "sitting",
                album.earlyOrLate() == EarlyOrLate.UNSTATED
                        ? null
                        : album.earlyOrLate().label());
        json.field("nft", album.options().isSet("NFT"));
    }

    private <T> void rows(String name, List<T> rows, Consumer<T> fields) {
        json.name(name).beginArray();
        for (T row : rows) {
            json.beginObject();
            fields.accept(row);
            json.endObject();
        }
        json.endArray();
    }
}
