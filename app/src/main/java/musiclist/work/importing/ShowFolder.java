package musiclist.work.importing;

import java.nio.file.Path;
import java.util.List;
import musiclist.album.resolve.Layers;
import musiclist.base.files.RealPaths;
import musiclist.base.text.FileNames;
import musiclist.catalog.CatalogAlbum;
import musiclist.folder.outside.OutsideFolder;

/**
 * The albums of a download that are imported together. Most often that is one, but a folder for a format or for bonus
 * tracks stays in its show's folder.
 *
 * @param place the raw path of their folder below the root of the download
 * @param albums the main one first
 * @param shared whether the folder also holds what is no part of the show, so that only the show's files are taken
 */
record ShowFolder(OutsideFolder download, String place, List<CatalogAlbum> albums, boolean shared) {
    CatalogAlbum main() {
        return albums.get(0);
    }

    Path path() {
        return FileNames.resolve(download.root(), place);
    }

    String name() {
        return FileNames.nameOf(path());
    }

    /** Returns the raw path by which the user knows it. */
    String from() {
        return download.isOneFile() ? FileNames.rawOf(download.path()) : download.shown(FileNames.rawOf(path()));
    }

    /** Returns whether a link among the downloads leads to it. */
    boolean isLinked() {
        return !RealPaths.of(path()).equals(path());
    }

    /** Returns the shown paths of the folders in it that have audio, and that a scan passes over. */
    List<String> skipped() {
        return shared
                ? List.of()
                : download.skipped().stream()
                        .filter(folder -> folder.startsWith(FileNames.displayPath(from() + "/")))
                        .toList();
    }

    Layers layers(CatalogAlbum album) {
        return download.library().catalog().layers(album);
    }

    /** Returns the path below this folder of an album's file. */
    String keyOf(CatalogAlbum album, String key) {
        return FileNames.join(FileNames.below(path(), download.library().folder(album)), key);
    }

    /** Returns the paths below this folder of the albums' files that are not audio. */
    List<String> sideFiles() {
        return albums.stream()
                .flatMap(album -> layers(album).sideFiles().stream().map(key -> keyOf(album, key)))
                .toList();
    }
}
