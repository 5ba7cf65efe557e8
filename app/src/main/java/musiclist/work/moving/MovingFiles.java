package musiclist.work.moving;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import musiclist.album.ini.IniNames;
import musiclist.album.naming.MediaFileName;
import musiclist.album.resolve.Layers;
import musiclist.album.resolve.Location;
import musiclist.audio.AudioReader;
import musiclist.base.report.Failure;
import musiclist.base.text.FileNames;
import musiclist.catalog.CatalogAlbum;
import musiclist.search.Library;

/** Finds the files that move with an album. An archive or a video takes along those that are named after it. */
final class MovingFiles {
    private final Library library;
    private final Map<Path, NavigableSet<String>> listings = new HashMap<>();

    MovingFiles(Library library) {
        this.library = library;
    }

    Layers of(CatalogAlbum album) {
        Layers layers = library.catalog().layers(album);
        MediaFileName own = album.location().kind() == Location.Kind.FILE
                ? MediaFileName.parse(FileNames.lastName(album.place()))
                : null;
        if (own == null) {
            return layers;
        }
        List<String> alike = List.copyOf(listings.computeIfAbsent(library.folder(album), MovingFiles::list)
                .subSet(own.stem() + ".", own.stem() + "/"));
        boolean shared = alike.stream()
                .anyMatch(name ->
                        MediaFileName.parse(name) != null && !layers.sideFiles().contains(name));
        // Beside show.zip and show.mkv, show.txt belongs to both and stays, while show.zip.md5 goes along.
        List<String> stems = shared ? layers.sideFiles() : List.of(own.stem());
        Stream<String> named = alike.stream()
                .filter(name -> MediaFileName.parse(name) == null && !IniNames.isIniOrCopy(name))
                .filter(name -> stems.stream().anyMatch(stem -> FileRenames.isNamedAfter(name, stem)));
        return layers.withSideFiles(
                Stream.concat(layers.sideFiles().stream(), named).distinct().toList());
    }

    /** Returns nothing for a folder with loose tracks, since its side files are theirs. */
    private static NavigableSet<String> list(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            NavigableSet<String> names = entries.filter(Files::isRegularFile)
                    .map(FileNames::nameOf)
                    .collect(Collectors.toCollection(TreeSet::new));
            return names.stream().map(FileNames::extension).anyMatch(AudioReader::isAudioExtension)
                    ? new TreeSet<>()
                    : names;
        } catch (IOException e) {
            throw Failure.of("list " + FileNames.display(folder), e);
        }
    }
}
