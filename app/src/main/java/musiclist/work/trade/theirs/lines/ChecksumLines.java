package musiclist.work.trade.theirs.lines;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import musiclist.album.naming.EtreeName;
import musiclist.album.sidefiles.checksum.ChecksumSheet;
import musiclist.base.dates.Dates;
import org.jspecify.annotations.Nullable;

/** Finds the checksums in a list, and sorts them into albums. */
final class ChecksumLines {
    /** What {@code metaflac --show-md5sum} prints for one file. */
    private static final Pattern BARE = Pattern.compile("\\p{XDigit}{32}");

    private ChecksumLines() {}

    /** Returns the checksum of each line that has one. Its own number counts the given lines from 1. */
    static Map<ListLine, ChecksumSheet.Entry> in(List<ListLine> lines) {
        String text = lines.stream()
                .map(line -> line.text().replace('\n', ' ').replace('\r', ' ').strip())
                .map(line -> BARE.matcher(line).matches() ? "(no name):" + line : line)
                .collect(Collectors.joining("\n"));
        Map<ListLine, ChecksumSheet.Entry> found = new HashMap<>();
        ChecksumSheet.parseProse(text).entries().forEach(entry -> found.put(lines.get(entry.line() - 1), entry));
        return found;
    }

    /**
     * Returns an album for each folder or show that the files' names tell apart.
     *
     * @param above the album that the list names above them. It is returned too, with the checksums that are its own.
     */
    static List<LineEntry> albums(
            List<ChecksumSheet.Entry> checksums,
            Map<Integer, ListLine> lines,
            @Nullable LineEntry above,
            String artist,
            KnownArtists known) {
        List<LineEntry> albums = new ArrayList<>();
        for (List<ChecksumSheet.Entry> group : groups(checksums)) {
            ChecksumSheet.Entry first = group.get(0);
            albums.add(named(requireNonNull(lines.get(first.line())), first.name(), artist, known)
                    .withChecksums(group));
        }
        if (above != null && albums.size() == 1 && isOf(above, albums.get(0))) {
            return List.of(above.withChecksums(albums.get(0).checksums()));
        }
        return Stream.concat(Stream.ofNullable(above), albums.stream()).toList();
    }

    private static boolean isOf(LineEntry above, LineEntry files) {
        return !Dates.hasDay(files.date())
                || !Dates.startsLikeYear(above.date())
                || Dates.agree(files.date(), above.date());
    }

    /** A name that comes again with another checksum of its kind starts the next album, as in files that were joined. */
    private static List<List<ChecksumSheet.Entry>> groups(List<ChecksumSheet.Entry> checksums) {
        List<List<ChecksumSheet.Entry>> groups = new ArrayList<>();
        Map<String, List<ChecksumSheet.Entry>> open = new HashMap<>();
        for (ChecksumSheet.Entry entry : checksums) {
            if (entry.isComposite()
                    || LineWords.isSideFile(entry.name())
                    || entry.hash().matches("0++")) {
                continue;
            }
            String key = albumKey(entry.name());
            List<ChecksumSheet.Entry> group = open.get(key);
            if (group == null || startsAgain(group.get(0), entry)) {
                group = new ArrayList<>();
                groups.add(group);
                open.put(key, group);
            }
            group.add(entry);
        }
        return groups;
    }

    private static boolean startsAgain(ChecksumSheet.Entry first, ChecksumSheet.Entry entry) {
        return first.kind() == entry.kind()
                && first.name().equals(entry.name())
                && first.name().contains(".")
                && !first.hash().equals(entry.hash());
    }

    private static String albumKey(String name) {
        List<String> path = PathListing.split(name);
        EtreeName etree = path.isEmpty() ? null : EtreeName.parse(path.get(path.size() - 1));
        String folders = path.stream()
                .limit(Math.max(0, path.size() - 1))
                .filter(folder -> !ListedFolders.isPartOfAlbum(folder))
                .collect(Collectors.joining("/"));
        return folders.isEmpty() && etree != null ? etree.prefix() + etree.date() : folders;
    }

    private static LineEntry named(ListLine line, String file, String artist, KnownArtists known) {
        List<String> path = PathListing.split(file);
        ListedFolders.Found found = path.isEmpty() ? null : new ListedFolders(artist, known).albumOf(path, true);
        return found != null
                ? found.album().entries(line, found.artist()).get(0)
                : new LineEntry(line, artist, "", List.of(file), Map.of(), List.of(), List.of());
    }
}
