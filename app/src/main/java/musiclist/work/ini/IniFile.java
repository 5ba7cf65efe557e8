package musiclist.work.ini;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import musiclist.album.ini.IniKey;
import musiclist.album.ini.IniKind;
import musiclist.base.encoding.TextFiles;
import musiclist.base.files.Attributes;
import musiclist.base.files.Confined;
import musiclist.base.report.Failure;
import musiclist.base.text.FileNames;
import musiclist.catalog.ArtistFolder;
import musiclist.catalog.CatalogAlbum;
import musiclist.catalog.Disk;
import musiclist.scan.Scope;
import musiclist.scan.walk.IniFiles;
import musiclist.search.Library;
import org.jspecify.annotations.Nullable;

/**
 * An ini file that a command is about. It need not exist yet.
 *
 * @param root the folder that writing must stay within
 * @param scope what the catalog must reread when it changes
 */
public record IniFile(
        IniKind kind, Path root, Path path, @Nullable Charset legacy, Scope scope) {

    /** Returns the files of one kind in a scope. Refuses if a disk is offline or a file lies behind a link out of its root. */
    public static List<IniFile> in(Scope scope, IniKind kind, Library library) {
        List<IniFile> files = new ArrayList<>();
        switch (kind) {
            case ALBUM -> {
                library.requireOnline(
                        scope.albums().stream().map(CatalogAlbum::disk).toList());
                for (CatalogAlbum album : scope.albums()) {
                    Disk disk = library.disk(album);
                    String name = IniFiles.nameOfAlbumIni(
                            album.place(), album.location().kind());
                    files.add(of(kind, disk, disk.root(), library.folder(album), name, Scope.ofAlbums(List.of(album))));
                }
            }
            case ARTIST -> {
                library.requireOnline(
                        scope.artists().stream().map(ArtistFolder::disk).toList());
                for (ArtistFolder artist : scope.artists()) {
                    Disk disk = library.catalog().disk(artist.disk());
                    Path folder = FileNames.pathOf(disk.pathOf(artist.place()));
                    files.add(of(
                            kind,
                            disk,
                            disk.root(),
                            folder,
                            kind.fileName(),
                            new Scope(List.of(), List.of(artist), List.of())));
                }
            }
            case LIST -> {
                library.requireOnline(scope.disks().stream().map(Disk::id).toList());
                for (Disk disk : scope.disks()) {
                    if (files.stream().noneMatch(file -> file.root().equals(disk.listFolder()))) {
                        files.add(of(
                                kind,
                                disk,
                                disk.listFolder(),
                                disk.listFolder(),
                                kind.fileName(),
                                new Scope(List.of(), List.of(), List.of(disk))));
                    }
                }
            }
        }
        return files;
    }

    private static IniFile of(IniKind kind, Disk disk, Path root, Path folder, String name, Scope scope) {
        try {
            Path path = IniFiles.in(folder, name);
            Confined.require(root, path);
            return new IniFile(
                    kind, root, path, kind == IniKind.LIST ? null : disk.rules().charset(), scope);
        } catch (IOException e) {
            throw new Failure(
                    "cannot open " + FileNames.display(folder) + ": " + Failure.reason(e)
                            + ". Nothing was changed. If it has moved, scan first.",
                    e);
        }
    }

    /** Returns its raw path below the root. */
    public String place() {
        return FileNames.below(root, path);
    }

    /** Returns what an editor starts with if there is no file: each key as a comment. */
    public byte[] template() {
        return IniKey.spellings().stream()
                .filter(key -> key.startsWith(kind.prefix()))
                .map(key -> "; " + (key.endsWith("[") ? key + "NAME]" : key) + " = \"\"\n")
                .collect(Collectors.joining())
                .getBytes(UTF_8);
    }

    /** Refuses if writing the file is sure to fail. */
    public void requireWritable() {
        try {
            Attributes.requireReplaceable(Confined.require(root, path));
        } catch (IOException e) {
            throw new Failure(
                    "cannot write " + FileNames.display(path) + ": " + Failure.reason(e) + ". Nothing was changed.", e);
        }
    }

    /** Returns the content, which is empty where there is no file. */
    public byte[] read() {
        try {
            return TextFiles.read(path);
        } catch (NoSuchFileException e) {
            return new byte[0];
        } catch (IOException e) {
            throw Failure.of("read " + FileNames.display(path), e);
        }
    }
}
