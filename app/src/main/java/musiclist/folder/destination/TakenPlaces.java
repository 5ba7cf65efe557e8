package musiclist.folder.destination;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import musiclist.album.ini.IniKind;
import musiclist.album.ini.IniNames;
import musiclist.base.files.RealPaths;
import musiclist.base.report.Failure;
import musiclist.base.text.FileNames;
import musiclist.folder.transfer.AlbumTransfer;
import org.jspecify.annotations.Nullable;

/** Tells whether an album's new place is free. Names that differ only in case or Unicode form count as the same. */
public final class TakenPlaces {
    private final Set<Path> vacated;
    private final NameCollisions claimed = new NameCollisions();
    private final Map<Path, Map<String, List<Path>>> listings = new HashMap<>();

    /** Takes the folders and files that the same command moves away. */
    public TakenPlaces(Set<Path> vacated) {
        this.vacated = vacated;
    }

    /** Returns why the place is taken, or else null, and then counts it as taken for later albums. */
    public @Nullable String claim(Placement placement) {
        for (Path path : pathsOf(placement)) {
            String reason = obstacle(placement.disk().root(), path);
            if (reason != null) {
                return reason;
            }
            if (claimed.addFile(FileNames.rawOf(path).substring(1), path) != null) {
                return "another album goes to " + FileNames.display(path);
            }
        }
        return null;
    }

    private static Set<Path> pathsOf(Placement placement) {
        List<String> joins = placement.joins();
        if (joins == null) {
            return Set.of(placement.path());
        }
        Set<Path> paths = new LinkedHashSet<>();
        joins.forEach(key -> paths.add(
                FileNames.resolve(placement.folder(), placement.renames().getOrDefault(key, key))));
        placement.edits().stream()
                .map(AlbumTransfer.Edit::file)
                .filter(file -> placement.folder().equals(file.getParent())
                        && IniNames.kindOf(FileNames.nameOf(file)) != IniKind.ARTIST
                        && IniNames.isIniOrCopy(FileNames.nameOf(file)))
                .forEach(paths::add);
        return paths;
    }

    private @Nullable String obstacle(Path root, Path path) {
        Path parent = requireNonNull(path.getParent());
        for (Path above = parent; above != null && above.startsWith(root); above = above.getParent()) {
            if (Files.exists(above, LinkOption.NOFOLLOW_LINKS) && !Files.isDirectory(above)) {
                return FileNames.display(above) + " is in the way, and is not a folder";
            }
        }
        if (!RealPaths.of(parent).startsWith(root)) {
            return "a link leads from " + FileNames.display(parent) + " out of the root";
        }
        return listings.computeIfAbsent(parent, TakenPlaces::list).getOrDefault(identity(path), List.of()).stream()
                .filter(there -> !vacated.contains(there))
                .findFirst()
                .map(there -> FileNames.display(there) + " exists already")
                .orElse(null);
    }

    private static Map<String, List<Path>> list(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.collect(Collectors.groupingBy(TakenPlaces::identity));
        } catch (NoSuchFileException e) {
            return Map.of();
        } catch (IOException e) {
            throw Failure.of("list " + FileNames.display(folder), e);
        }
    }

    private static String identity(Path path) {
        return FileNames.identity(FileNames.nameOf(path));
    }
}
