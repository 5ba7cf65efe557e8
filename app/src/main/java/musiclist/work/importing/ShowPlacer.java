package musiclist.work.importing;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import musiclist.album.ini.IniChange;
import musiclist.album.ini.IniEditor;
import musiclist.album.ini.IniKey;
import musiclist.album.ini.IniKind;
import musiclist.album.ini.IniNames;
import musiclist.album.naming.AlbumName;
import musiclist.album.naming.ArtistName;
import musiclist.album.naming.NameKeys;
import musiclist.album.resolve.Layer;
import musiclist.album.resolve.LayeredValue;
import musiclist.album.resolve.Location;
import musiclist.base.report.Failure;
import musiclist.base.text.FileNames;
import musiclist.base.text.SafeNames;
import musiclist.catalog.CatalogAlbum;
import musiclist.catalog.FileCheck;
import musiclist.folder.destination.KeptFacts;
import musiclist.folder.destination.Placement;
import musiclist.folder.outside.OutsideFolder;
import musiclist.folder.sharing.MovedMarks;
import musiclist.folder.transfer.AlbumTransfer;
import musiclist.folder.transfer.TransferSource;
import org.jspecify.annotations.Nullable;

/** Turns the place that {@link AlbumPlacer} gives a show's main album into the transfer of the whole show. */
final class ShowPlacer {
    private final ShowFolder show;
    private final Placement placed;
    private final @Nullable LooseFiles loose;
    private final String place;
    private final Map<Path, byte[]> edits = new LinkedHashMap<>();
    private final List<String> notes = new ArrayList<>();

    /** Throws a failure that says why the show has no place. */
    ShowPlacer(ShowFolder show, Placement placed, boolean tidy) {
        this.show = show;
        this.placed = placed;
        loose = show.shared() ? new LooseFiles(show) : null;
        place = place(tidy);
        notes.addAll(placed.warnings());
        for (AlbumTransfer.Edit edit : placed.edits()) {
            boolean own = edit.file().startsWith(placed.folder())
                    && IniNames.kindOf(FileNames.nameOf(edit.file())) != IniKind.ARTIST;
            edits.put(
                    own ? inAlbum(show.main(), FileNames.below(placed.folder(), edit.file())) : edit.file(),
                    edit.content());
        }
    }

    private String place(boolean tidy) {
        Location location = placed.location();
        String parent = location.isLoose() ? location.place() : FileNames.parentOf(location.place());
        if (loose != null && !loose.hasNamedFolder()) {
            String name = loose.folderName();
            if (name == null) {
                throw new Failure("its loose audio files are not one album; put each show into a folder of its own");
            }
            return FileNames.join(parent, SafeNames.of(SafeNames.withoutSkippedStart(name)));
        }
        if (show.main().place().equals(show.place()) && !location.isLoose()) {
            return location.place();
        }
        // The main album lies deeper in the show's folder, whose name may already be part of its place.
        int own = ("/" + parent + "/").indexOf("/" + show.name() + "/");
        String above = own < 0 ? parent : parent.substring(0, Math.max(0, own - 1));
        String name = FileNames.lastName(location.place());
        boolean tidied = tidy
                && location.kind() != Location.Kind.FILE
                && AlbumName.parse(name, List.of()).date() != null
                && !location.isLoose();
        return FileNames.join(above, tidied ? name : SafeNames.of(show.name()));
    }

    /** Has the album.ini name the artist, if the show's own files name another. */
    void nameArtist(String artist) {
        LayeredValue<String> own =
                show.download().library().resolve(show.main()).artist();
        String name = ArtistName.parse(artist).name();
        if (own.layer().compareTo(Layer.CUE) < 0 || NameKeys.same(own.value(), name)) {
            return;
        }
        editIni(show.main(), IniKey.ALBUM_ARTIST.spelling() + "=" + name);
    }

    /** Has each album's album.ini state the NFT and HIDDEN marks that the show's new place does not give it. */
    void keepMarks(MovedMarks marks) {
        OutsideFolder download = show.download();
        Set<String> kept = new TreeSet<>();
        for (CatalogAlbum album : show.albums()) {
            Path folder =
                    requireNonNull(inAlbum(album, IniKind.ALBUM.fileName()).getParent());
            marks.lost(album, placed.disk(), folder, download.isArchive() ? download.path() : null, false)
                    .forEach((option, value) -> {
                        editIni(album, KeptFacts.option(option) + "=" + value);
                        kept.add(option);
                    });
        }
        kept.forEach(option -> notes.add("it stays " + option + ", which an album.ini will say"));
    }

    private void editIni(CatalogAlbum album, String setting) {
        String key = show.layers(album).sideFiles().stream()
                .filter(IniKind.ALBUM.fileName()::equalsIgnoreCase)
                .findFirst()
                .orElse(null);
        Path file = inAlbum(album, key == null ? IniKind.ALBUM.fileName() : key);
        byte[] old = edits.get(file);
        if (old == null) {
            old = key == null ? new byte[0] : read(FileNames.resolve(show.path(), show.keyOf(album, key)));
        }
        edits.put(
                file,
                IniEditor.apply(
                        old,
                        List.of(IniChange.set(setting)),
                        placed.disk().rules().charset()));
    }

    /** Copies files from beside the show's folder into it. Takes each by its new key. */
    void takeAlong(Map<String, Path> files) {
        List<String> taken = new ArrayList<>();
        files.forEach((key, file) -> {
            String safe = SafeNames.ofPath(key);
            boolean clashes = show.sideFiles().stream().anyMatch(safe::equalsIgnoreCase)
                    || Files.exists(FileNames.resolve(show.path(), key))
                    || edits.containsKey(target(safe));
            if (clashes || file.toFile().length() > BesideFiles.LARGEST) {
                notes.add(key + " lies beside it and is left there, because "
                        + (clashes ? "the show has a file of that name" : "it is too large for a side file"));
            } else {
                edits.put(target(safe), read(file));
                taken.add(key);
            }
        });
        if (!taken.isEmpty()) {
            notes.add("copied from beside its folder: " + String.join(", ", taken));
        }
    }

    List<String> notes() {
        return notes;
    }

    AlbumTransfer transfer(TransferSource source, List<FileCheck> results) {
        Map<String, String> renames = new LinkedHashMap<>();
        List<String> only = loose == null ? null : loose.keys();
        if (placed.location().kind() != Location.Kind.FILE) {
            placed.renames().forEach((key, name) -> {
                if (only == null || only.contains(key)) {
                    renames.put(show.keyOf(show.main(), key), show.keyOf(show.main(), name));
                }
            });
        }
        List<AlbumTransfer.Edit> files = edits.entrySet().stream()
                .map(edit -> new AlbumTransfer.Edit(placed.disk().root(), edit.getKey(), edit.getValue()))
                .toList();
        return new AlbumTransfer(source, placed.disk(), place, renames, files, results);
    }

    private Path inAlbum(CatalogAlbum album, String key) {
        return target(show.keyOf(album, key));
    }

    private Path target(String key) {
        return FileNames.pathOf(placed.disk().pathOf(FileNames.join(place, key)));
    }

    private static byte[] read(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw Failure.of("read " + FileNames.display(file), e);
        }
    }
}
