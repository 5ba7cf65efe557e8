package musiclist.command.trade;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import musiclist.album.naming.ArtistName;
import musiclist.album.naming.NameKeys;
import musiclist.base.dates.DateReader;
import musiclist.base.ffmpeg.Ffmpeg;
import musiclist.base.report.Monitor;
import musiclist.base.text.FileNames;
import musiclist.base.text.Suggestions;
import musiclist.base.text.Texts;
import musiclist.catalog.CatalogAlbum;
import musiclist.catalog.FileCheck;
import musiclist.command.ChangeFlow;
import musiclist.command.JobsOption;
import musiclist.folder.outside.OutsideFolder;
import musiclist.search.Library;
import musiclist.shell.Call;
import musiclist.work.importing.ShowExaminer;
import musiclist.work.trade.AudioSignature;
import musiclist.work.trade.Holdings;
import musiclist.work.trade.OutsideDupes;
import musiclist.work.verify.AlbumReport;
import musiclist.work.verify.Verifier;
import musiclist.work.verify.VerifyRequest;
import org.jspecify.annotations.Nullable;

/** Gives an import the results of verify and of dupes, and asks the user for artists. */
final class ImportExaminer implements ShowExaminer {
    private final Call call;
    private final Library mine;
    private final Verifier verifier;
    private final VerifyRequest request;
    private final OutsideDupes dupes;

    ImportExaminer(Call call, Library mine, Verifier verifier, LocalDate today) {
        this.call = call;
        this.mine = mine;
        this.verifier = verifier;
        request = new VerifyRequest(
                true, null, Ffmpeg.find(call.environment()).orElse(null), JobsOption.of(call.arguments()));
        dupes = new OutsideDupes(mine, new DateReader(today), call.monitor());
    }

    @Override
    public Verified verify(OutsideFolder folder, CatalogAlbum album, Monitor monitor) {
        List<AlbumReport> reports = new ArrayList<>();
        List<FileCheck> beside = new ArrayList<>();
        verifier.of(folder)
                .run(
                        folder.library(),
                        List.of(album),
                        request,
                        monitor,
                        reports::add,
                        above -> beside.addAll(above.files()));
        monitor.stopIfCancelled();
        return new Verified(reports.get(0).files(), beside);
    }

    @Override
    public Compared compare(OutsideFolder folder, CatalogAlbum album, @Nullable String artist) {
        Holdings held = dupes.holdings(folder, album, artist);
        List<CatalogAlbum> copies = new ArrayList<>(held.files() > 0 ? held.same() : List.of());
        List<CatalogAlbum> parts = new ArrayList<>();
        held.parts().forEach(part -> (part.files() >= held.files() ? copies : parts).add(part.album()));
        AudioSignature audio = OutsideDupes.signature(folder, album);
        return new Compared(copies, parts, held.otherSources(), audio.keys(), audio.identifiesAlbum());
    }

    @Override
    public @Nullable String askArtist(String path) {
        if (!call.interactive() || call.arguments().has(ChangeFlow.YES)) {
            return null;
        }
        String typed = Texts.line(call.ask(
                "Who is the artist of " + Texts.quoted(FileNames.display(shortName(path))) + "? (Enter skips it)"));
        if (typed == null) {
            return null;
        }
        List<String> known = ImportCommand.artists(mine);
        String name = ArtistName.parse(typed).name();
        return known.stream().anyMatch(artist -> NameKeys.same(artist, name))
                ? typed
                : Suggestions.closest(typed, known)
                        .filter(near -> call.confirm("Did you mean " + near + "?"))
                        .orElse(typed);
    }

    /** A folder in an archive often has the name of one beside it, so the archive is named too. */
    private static String shortName(String path) {
        Path around = FileNames.pathOf(path).getParent();
        return (around != null && Files.isRegularFile(around) ? FileNames.nameOf(around) + "/" : "")
                + FileNames.lastName(path);
    }
}
