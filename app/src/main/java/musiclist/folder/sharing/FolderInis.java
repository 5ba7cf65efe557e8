package musiclist.folder.sharing;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import musiclist.album.ini.IniKind;
import musiclist.album.ini.IniMarks;
import musiclist.album.ini.IniNames;
import musiclist.base.text.FileNames;
import musiclist.catalog.ArtistFolder;
import musiclist.catalog.CatalogAlbum;
import musiclist.catalog.Disk;
import musiclist.catalog.Snapshot;
import musiclist.catalog.StrayIni;
import musiclist.scan.read.SideFiles;

/**
 * The marks in the ini files of one folder.
 *
 * @param album those of its album.ini
 * @param others those of its artist.ini and ml.ini
 */
record FolderInis(List<IniMarks> album, List<IniMarks> others) {
    static final FolderInis NONE = new FolderInis(List.of(), List.of());

    /** Reads them from the disk, in every spelling of their names. */
    static FolderInis read(Path folder, Disk disk) throws IOException {
        FolderInis inis = new FolderInis(new ArrayList<>(), new ArrayList<>());
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
            for (Path file : files) {
                IniKind kind = IniNames.kindOf(FileNames.nameOf(file));
                if (kind != null) {
                    inis.listFor(kind).add(readFile(file, kind, disk));
                }
            }
        } catch (DirectoryIteratorException e) {
            throw requireNonNull(e.getCause());
        }
        return inis;
    }

    static IniMarks readFile(Path file, IniKind kind, Disk disk) {
        try {
            return marksOf(
                    FileNames.nameOf(file), SideFiles.text(file, disk.rules().charset()), kind);
        } catch (IOException e) {
            return IniMarks.UNREADABLE;
        }
    }

    /** Returns the marks of an album's own ini file as the last scan read it. */
    static List<IniMarks> stored(CatalogAlbum album, Snapshot catalog) {

        return Stream.ofNullable(catalog.layers(album).ini())
                .map(ini -> marksOf(ini.key(), ini.text(), IniKind.ALBUM))
                .toList();
    }

    /** Returns the marks of an artist.ini as the last scan read it. */
    static List<IniMarks> stored(ArtistFolder artist) {
        return List.of(IniMarks.ofProblems(artist.problems()), IniMarks.ofArtist(artist.artist()));
    }

    /** Adds the marks of the ini files in a folder that the last scan found but did not apply. */
    FolderInis withStrays(Disk disk, String place) {
        FolderInis all = new FolderInis(new ArrayList<>(album), new ArrayList<>(others));
        for (StrayIni ini : disk.strayInis()) {
            IniKind kind = FileNames.parentOf(ini.place()).equals(place) ? IniNames.kindOf(ini.place()) : null;
            if (kind != null) {
                all.listFor(kind)
                        .add(
                                ini.text() == null
                                        ? IniMarks.UNREADABLE
                                        : marksOf(FileNames.lastName(ini.place()), ini.text(), kind));
            }
        }
        return all;
    }

    private List<IniMarks> listFor(IniKind kind) {
        return kind == IniKind.ALBUM ? album : others;
    }

    private static IniMarks marksOf(String key, String text, IniKind kind) {
        IniMarks marks = IniMarks.of(text, kind);
        return IniNames.meant(key).equalsIgnoreCase(key) ? marks : marks.withoutEffect();
    }
}
