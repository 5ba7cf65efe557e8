package musiclist.work.importing;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import musiclist.album.ini.IniNames;
import musiclist.album.naming.AlbumName;
import musiclist.album.naming.GroupNames;
import musiclist.album.naming.SideFileKind;
import musiclist.album.sidefiles.checksum.ChecksumNames;
import musiclist.album.sidefiles.checksum.ChecksumSheet;
import musiclist.base.encoding.TextDecoder;
import musiclist.base.encoding.TextFiles;
import musiclist.base.text.FileNames;
import musiclist.base.text.NaturalOrder;
import musiclist.scan.walk.Skips;

/** Finds the side files of a show that lie beside its folder, and not in it. */
final class BesideFiles {
    /** They are held in memory until they are written. */
    static final long LARGEST = 16L << 20;

    private BesideFiles() {}

    /** Returns each by the key that it gets in the show's folder. Takes whether the download has no other show. */
    static Map<String, Path> of(ShowFolder show, boolean onlyShow) {
        Map<String, Path> files = new TreeMap<>(NaturalOrder::compare);
        if (show.place().isEmpty() || show.shared()) {
            return files;
        }
        Path parent = requireNonNull(show.path().getParent());
        if (show.download().isArchive() && onlyShow) {
            Path top = show.download().root();
            list(top, Integer.MAX_VALUE).stream()
                    .filter(file -> !file.startsWith(show.path()) && IniNames.kindOf(FileNames.nameOf(file)) == null)
                    .forEach(file -> files.put(FileNames.below(file.startsWith(parent) ? parent : top, file), file));
        } else {
            about(show.path()).forEach(file -> files.put(FileNames.nameOf(file), file));
        }
        return files;
    }

    /** Returns the files beside a folder that are named after it, and the checksum files that list only files in it. */
    static List<Path> about(Path folder) {
        return list(requireNonNull(folder.getParent()), 1).stream()
                .filter(file -> isAbout(file, FileNames.nameOf(folder)))
                .toList();
    }

    /** Returns the side files that stay behind in a folder around shows, such as the notes of a box set. */
    static List<Path> leftAround(List<ShowFolder> shows) {
        Set<Path> taken = new HashSet<>();
        Set<Path> around = new LinkedHashSet<>();
        for (ShowFolder show : shows) {
            Path parent = show.path().getParent();
            if (show.shared()) {
                new LooseFiles(show).keys().forEach(key -> taken.add(FileNames.resolve(show.path(), key)));
            } else if (parent != null
                    && !show.place().isEmpty()
                    && !show.path().equals(show.download().path())
                    && !GroupNames.mayBeInbox(FileNames.nameOf(parent))
                    && !GroupNames.isGeneric(FileNames.nameOf(parent))) {
                taken.addAll(of(show, shows.size() == 1).values());
                around.add(parent);
            }
        }
        return around.stream()
                .flatMap(folder -> list(folder, 1).stream())
                .filter(file -> !taken.contains(file) && tellsOfShows(SideFileKind.of(FileNames.nameOf(file))))
                .sorted()
                .toList();
    }

    private static boolean tellsOfShows(SideFileKind kind) {
        return kind.namesFiles()
                || kind == SideFileKind.INFO
                || kind == SideFileKind.PICTURE
                || kind == SideFileKind.DOCUMENT;
    }

    /** Returns whether a side file is named after a folder, as show.md5 and show.ffp.txt are. */
    private static boolean isNamedAfter(String name, String folder) {
        SideFileKind kind = SideFileKind.of(name);
        String stem = FileNames.stem(name);
        boolean named = stem.equalsIgnoreCase(folder)
                || (ChecksumSheet.isNamed(name) && FileNames.stem(stem).equalsIgnoreCase(folder));
        boolean shortened = kind == SideFileKind.INFO
                && !ChecksumSheet.isNamed(name)
                && folder.startsWith(stem + ".")
                && AlbumName.parse(stem, List.of()).isShow();
        return shortened || (named && tellsOfShows(kind));
    }

    /** Returns whether a file is a checksum file about these files and no others. */
    static boolean listsOnly(Path file, List<String> keys) {
        List<String> names = namesIn(file);
        return !names.isEmpty() && new ChecksumNames("", keys).match(names).size() == names.size();
    }

    private static boolean isAbout(Path file, String folder) {
        if (isNamedAfter(FileNames.nameOf(file), folder)) {
            return true;
        }
        List<String> names = namesIn(file);
        return !names.isEmpty()
                && names.stream().allMatch(name -> ("/" + name.replace('\\', '/')).contains("/" + folder + "/"));
    }

    private static List<String> namesIn(Path file) {
        try {
            return !ChecksumSheet.isNamed(FileNames.nameOf(file))
                    ? List.of()
                    : ChecksumSheet.parse(TextDecoder.decode(TextFiles.read(file), null)
                                    .text())
                            .entries()
                            .stream()
                            .map(ChecksumSheet.Entry::name)
                            .distinct()
                            .toList();
        } catch (IOException e) {
            return List.of();
        }
    }

    static List<Path> list(Path folder, int depth) {
        try (Stream<Path> files = Files.walk(folder, depth)) {
            return files.filter(file -> Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                            && !Skips.litter(FileNames.nameOf(file)))
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            return List.of();
        }
    }
}
