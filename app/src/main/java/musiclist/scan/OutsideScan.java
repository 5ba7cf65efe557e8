package musiclist.scan;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import musiclist.album.naming.Layout;
import musiclist.album.resolve.RootSettings;
import musiclist.base.parallel.Workers;
import musiclist.base.report.Failure;
import musiclist.base.report.Monitor;
import musiclist.base.text.FileNames;
import musiclist.catalog.Disk;
import musiclist.catalog.DiskPresence;
import musiclist.catalog.Snapshot;
import musiclist.catalog.Volume;
import musiclist.scan.layout.FoundAlbum;
import musiclist.scan.layout.OutsideArtists;
import musiclist.scan.layout.RootAlbums;
import musiclist.scan.walk.AudioNames;
import musiclist.scan.walk.Folder;
import musiclist.scan.walk.Tree;
import musiclist.scan.walk.VisitedFolders;
import musiclist.scan.walk.Walker;
import org.jspecify.annotations.Nullable;

/**
 * A folder to read into a catalog of its own.
 *
 * @param folder its real path
 * @param file the raw path below it of the only audio file or subfolder to read, or null for all
 * @param unpacked whether it holds the content of an archive
 * @param mine the user's catalog, whose artists and etree prefixes apply and whose roots are passed over
 * @param wanted which albums to read. A folder without audio, archives or videos is never one here.
 */
public record OutsideScan(
        Path folder, @Nullable String file, boolean unpacked, Snapshot mine, Predicate<FoundAlbum> wanted) {

    RootComparison walk(Snapshot empty, AudioNames names, Workers workers, Monitor monitor) {
        Root root = RootLists.alone(
                folder, new RootSettings(List.of(), List.of(), List.of(), null, null, PrefixArtists.knownTo(mine)));
        Walker walker = new Walker(folder, root.rules(), names, new VisitedFolders(roots()));
        Tree tree = file == null
                ? walker.walkRoot(workers, monitor)
                : new Tree(listWayTo(file, "", walker, monitor), List.of());
        String layout = root.rules().layout();
        RootAlbums albums = new RootAlbums(
                tree,
                layout == null ? null : Layout.parse(layout),
                new OutsideArtists(artists(), folder, unpacked),
                wanted.and(album -> !album.audio().isEmpty() || !album.media().isEmpty()));
        return new RootComparison(root, Volume.of(folder), null, albums, layout, null, new KnownAlbums(empty));
    }

    private List<Path> roots() {
        DiskPresence presence = new DiskPresence(mine.disks());
        Stream<Path> inner = mine.disks().stream()
                .filter(disk -> disk.root().startsWith(folder) && presence.online(disk))
                .map(Disk::root);
        return Stream.concat(Stream.of(folder), inner).toList();
    }

    private Set<String> artists() {
        Set<String> names = new LinkedHashSet<>();
        mine.artists().forEach(artist -> names.add(artist.artist().name()));
        mine.albums().stream()
                .filter(album -> !album.hasArtistFolder() && !album.summary().artistGuessed())
                .forEach(album -> names.add(album.summary().artist()));
        return names;
    }

    /** Lists the folders that lead to one audio file or subfolder, and leaves out all other audio. */
    private Folder listWayTo(String wantedFile, String place, Walker walker, Monitor monitor) {
        Folder listed;
        try {
            listed = walker.listFolder(place);
            listed.folders.clear();
            if (Files.isDirectory(FileNames.resolve(folder, wantedFile))) {
                listed.folders.add(walker.walkFolder(wantedFile, monitor));
            }
        } catch (IOException e) {
            throw Failure.of("read " + FileNames.display(folder), e);
        }
        listed.audio = listed.audio.stream()
                .filter(audio -> listed.placeOf(audio.key()).equals(wantedFile))
                .toList();
        int end = wantedFile.indexOf('/', place.length() + 1);
        if (end >= 0) {
            listed.folders.add(listWayTo(wantedFile, wantedFile.substring(0, end), walker, monitor));
        }
        return listed;
    }
}
