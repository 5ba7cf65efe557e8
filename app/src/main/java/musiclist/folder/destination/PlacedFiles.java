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
import musiclist.album.resolve.Layers;
import musiclist.base.encoding.TextFiles;
import musiclist.base.report.Failure;
import musiclist.base.text.FileNames;
import musiclist.catalog.CatalogAlbum;
import musiclist.folder.transfer.AlbumTransfer;
import musiclist.scan.walk.IniFiles;
import musiclist.search.Library;

/** Works out the small files that must be written once one album is in its new place. */
final class PlacedFiles {
    private final CatalogAlbum album;
    private final Layers before;
    private final Path oldFolder;
    private final Placement bare;
    private final List<AlbumTransfer.Edit> edits = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    /** Takes a placement that has no edits yet. */
    PlacedFiles(Library source, CatalogAlbum album, Layers before, Placement bare) {
        this.album = album;
        this.before = before;
        this.bare = bare;
        oldFolder = source.folder(album);
    }

    /** Takes the marks that the album's ini file must gain, with their values. */
    Placement with(NewFiling.Result filed, Map<String, String> marks) {
        Layers after = new Layers(
                filed.filing(),
                bare.disk().rules(),
                before.audio(),
                before.media(),
                before.sheets(),
                before.setlist(),
                before.infos(),
                before.ini(),
                before.iniUnread(),
                before.sideFiles(),
                before.problems(),
                before.readingVersion());
        List<IniChange> changes = new ArrayList<>(KeptFacts.between(before, after));
        if (filed.filing().artistName() == null
                && !NewFiling.namesArtist(after, filed.artist())
                && !filed.filing().equals(before.filing())) {
            changes.add(IniChange.set(
                    IniKey.ALBUM_ARTIST.spelling() + "=" + filed.artist().name()));
        }
        marks.forEach((option, value) -> changes.add(IniChange.set(KeptFacts.option(option) + "=" + value)));
        editAlbumIni(changes);
        if (filed.home() != null) {
            editArtistIni(filed.home());
        }
        return new Placement(bare.disk(), bare.location(), bare.joins(), bare.renames(), edits, warnings);
    }

    private void editAlbumIni(List<IniChange> changes) {
        if (changes.isEmpty()) {
            return;
        }
        String oldName = IniFiles.nameOfAlbumIni(album.place(), album.location().kind());
        String key = before.sideFiles().stream()
                .filter(oldName::equalsIgnoreCase)
                .max(Comparator.naturalOrder())
                .orElse(null);
        String newKey = key != null
                ? bare.renames().getOrDefault(key, key)
                : IniFiles.nameOfAlbumIni(
                        bare.location().place(), bare.location().kind());
        byte[] old = key == null ? new byte[0] : read(FileNames.resolve(oldFolder, key));
        add(
                FileNames.resolve(bare.folder(), newKey),
                IniEditor.apply(old, changes, bare.disk().rules().charset()));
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
                    IniEditor.apply(
                            Files.exists(file) ? read(file) : new byte[0],
                            home.iniChanges(),
                            bare.disk().rules().charset()));
        } catch (IOException e) {
            throw Failure.of("list " + FileNames.display(folder), e);
        }
    }

    private void add(Path file, byte[] content) {
        edits.add(new AlbumTransfer.Edit(bare.disk().root(), file, content));
    }

    private static byte[] read(Path file) {
        try {
            return TextFiles.read(file);
        } catch (IOException e) {
            throw Failure.of("read " + FileNames.display(file), e);
        }
    }
}
