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

/**
 * A folder to read into a catalog of its own.
 *
 * @param folder its real path
 * @param only the raw paths below it of the audio files or the subfolder to read, or none for all
 * @param unpacked whether it holds the content of an archive
 * @param mine the user's catalog, whose artists and etree prefixes apply and whose roots are passed over
 * @param wanted which albums to read. A folder without audio, archives or videos is never one here.
 */
public record OutsideScan(
        Path folder, List<String> only, boolean unpacked, Snapshot mine, Predicate<FoundAlbum> wanted) {

    RootComparison walk(Snapshot empty, AudioNames names, Monitor monitor) {
        Workers workers = Workers.measured(monitor);
        Root root = RootLists.alone(
                folder, new RootSettings(List.of(), List.of(), List.of(), null, null, PrefixArtists.knownTo(mine)));
        Walker walker = new Walker(folder, root.rules(), names, new VisitedFolders(roots()), workers);
        Tree tree = only.isEmpty() ? walker.walkRoot(monitor) : new Tree(listWay("", walker, monitor), List.of());
        String layout = root.rules().layout();
        RootAlbums albums = new RootAlbums(
                tree,
                layout == null ? null : Layout.parse(layout),
                new OutsideArtists(artists(), new PrefixArtists(root.rules().prefixes())::artistOf, folder, unpacked),
                wanted.and(album -> !album.audio().isEmpty() || !album.media().isEmpty()));
        return new RootComparison(root, Volume.of(folder), null, albums, layout, null, new KnownAlbums(empty), workers);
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

    /** Lists the folders that lead to the wanted audio files or subfolder, and leaves out all other audio. */
    private Folder listWay(String place, Walker walker, Monitor monitor) {
        try {
            Folder listed = walker.listFolder(place);
            List<String> below =
                    listed.folders.stream().map(inner -> inner.place).toList();
            listed.folders.clear();
            for (String inner : below) {
                if (only.stream().anyMatch(wanted -> wanted.startsWith(inner + "/"))) {
                    listed.folders.add(listWay(inner, walker, monitor));
                }
            }
            for (String wanted : only) {
                if (FileNames.parentOf(wanted).equals(place) && Files.isDirectory(FileNames.resolve(folder, wanted))) {
                    listed.folders.add(walker.walkFolder(wanted, monitor));
                }
            }
            listed.audio = listed.audio.stream()
                    .filter(audio -> only.contains(listed.placeOf(audio.key())))
                    .toList();
            return listed;
        } catch (IOException e) {
            throw Failure.of("read " + FileNames.display(folder), e);
        }
    }
}
