package musiclist.folder.destination;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import musiclist.album.ini.IniChange;
import musiclist.album.ini.IniEditor;
import musiclist.album.ini.IniKey;
import musiclist.album.ini.IniKind;
import musiclist.album.naming.ArtistName;
import musiclist.album.resolve.AlbumResolver;
import musiclist.album.resolve.Layer;
import musiclist.album.resolve.LayeredValue;
import musiclist.album.resolve.Layers;
import musiclist.album.resolve.TextFile;
import musiclist.api.Artist;
import musiclist.base.encoding.TextFiles;
import musiclist.base.report.Failure;
import musiclist.base.text.FileNames;
import musiclist.base.text.Texts;
import musiclist.catalog.CatalogAlbum;
import musiclist.folder.renaming.AlbumLists;
import musiclist.folder.renaming.OutdatedFiles;
import musiclist.folder.renaming.Rewritten;
import musiclist.folder.transfer.AlbumTransfer;
import musiclist.scan.walk.IniFiles;
import musiclist.search.Library;
import org.jspecify.annotations.Nullable;

/** Works out the small files that must be written once one album is in its new place. */
final class PlacedFiles {
    private final CatalogAlbum album;
    private final Layers before;
    private final List<TextFile> infoFiles;
    private final Path oldFolder;
    private final Placement bare;
    private final List<AlbumTransfer.Edit> edits = new ArrayList<>();

    /** Takes a placement that has no edits yet. */
    PlacedFiles(Library source, CatalogAlbum album, Layers before, Placement bare) {
        this.album = album;
        this.before = before;
        this.bare = bare;
        infoFiles = source.catalog().infoFiles(album);
        oldFolder = source.folder(album);
    }

    /** Takes the marks that the album's ini file must gain, with their values. */
    Placement with(NewFiling.Result filed, Map<String, String> marks) {
        AlbumLists lists =
                new AlbumLists(before, FileNames.rawOf(oldFolder), FileNames.rawOf(bare.folder()), bare.renames());
        Map<String, Rewritten> rewritten = lists.rewrite(Map.of());
        List<IniChange> changes =
                iniChanges(RenamedLayers.of(before, infoFiles, filed.filing(), bare, rewritten), filed.artist());
        marks.forEach((option, value) -> changes.add(IniChange.set(KeptFacts.option(option) + "=" + value)));
        if (!changes.isEmpty()) {
            rewritten = editAlbumIni(changes, lists);
        }
        rewritten.forEach((key, content) -> add(
                FileNames.resolve(bare.folder(), bare.renames().getOrDefault(key, key)),
                content.before(),
                content.after()));
        if (filed.home() != null) {
            editArtistIni(filed.home());
        }
        List<String> warnings = new ArrayList<>(bare.warnings());
        warnings.addAll(lists.warnings());
        boolean renamed = bare.joins() == null && !FileNames.nameOf(oldFolder).equals(FileNames.nameOf(bare.folder()));
        warnings.addAll(
                OutdatedFiles.warnings(before, oldFolder, !bare.renames().isEmpty() || !rewritten.isEmpty(), renamed));
        return new Placement(bare.disk(), bare.location(), bare.joins(), bare.renames(), edits, warnings);
    }

    private List<IniChange> iniChanges(Layers after, Artist artist) {
        List<IniChange> changes = new ArrayList<>(KeptTracks.between(before, after, bare.renames()));
        changes.addAll(KeptFacts.between(before, RenamedLayers.edited(after, changes)));
        LayeredValue<String> old = AlbumResolver.resolve(before).artist();
        boolean known = old.layer() != Layer.DEFAULT
                || !old.value().equals(artist.name())
                || !old.value().equals(ArtistName.UNKNOWN);
        if (after.filing().artistName() == null && known && !NewFiling.namesArtist(after, artist)) {
            changes.add(IniChange.set(IniKey.ALBUM_ARTIST.spelling() + "=" + Texts.clean(artist.name())));
        }
        return changes;
    }

    /** Returns all files that are rewritten, since a checksum file may have the checksum of the ini file. */
    private Map<String, Rewritten> editAlbumIni(List<IniChange> changes, AlbumLists lists) {
        String oldName = IniFiles.nameOfAlbumIni(album.place(), album.location().kind());
        String key = before.sideFiles().stream()
                .filter(oldName::equalsIgnoreCase)
                .max(Comparator.naturalOrder())
                .orElse(null);
        byte[] old = key == null ? new byte[0] : read(FileNames.resolve(oldFolder, key));
        return lists.rewrite(Map.of(
                key != null
                        ? key
                        : IniFiles.nameOfAlbumIni(
                                bare.location().place(), bare.location().kind()),
                new Rewritten(
                        old, IniEditor.apply(old, changes, bare.disk().rules().charset()))));
    }

    private void editArtistIni(ArtistHome home) {
        if (home.iniChanges().isEmpty()) {
            return;
        }
        Path folder = FileNames.pathOf(bare.disk().pathOf(home.place()));
        try {
            Path file = Files.isDirectory(folder)
                    ? IniFiles.in(folder, IniKind.ARTIST)
                    : folder.resolve(IniKind.ARTIST.fileName());
            add(
                    file,
                    null,
                    IniEditor.apply(
                            Files.exists(file) ? read(file) : new byte[0],
                            home.iniChanges(),
                            bare.disk().rules().charset()));
        } catch (IOException e) {
            throw Failure.of("list " + FileNames.display(folder), e);
        }
    }

    private void add(Path file, byte @Nullable [] before, byte[] content) {
        edits.add(new AlbumTransfer.Edit(bare.disk().root(), file, before, content));
    }

    private static byte[] read(Path file) {
        try {
            return TextFiles.read(file);
        } catch (IOException e) {
            throw Failure.of("read " + FileNames.display(file), e);
        }
    }
}
