package musiclist.work.trade.theirs.lines;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import musiclist.album.naming.ArtistName;
import musiclist.album.naming.EtreeName;
import musiclist.base.dates.DateFinder;
import musiclist.base.dates.Dates;
import musiclist.base.text.FileNames;
import musiclist.base.text.Texts;
import org.jspecify.annotations.Nullable;

/** The paths in the output of {@code find}, {@code ls -R}, {@code tree} or {@code dir}, or in a playlist. */
record PathListing(String form, List<Item> items) {
    /** A file or a folder, with the names of the folders above it. */
    record Item(ListLine line, List<String> path) {}

    private static final String FOLDERS = "a folder listing";
    private static final Pattern BRANCH = Pattern.compile("[│|\\h]*+(?:[├└]─{2,3}+|[|`]--|[+\\\\]---)\\h?");
    private static final Pattern TRUNK = Pattern.compile("[│|\\h]*+");
    private static final Pattern TREE_SIZE = Pattern.compile("^\\[[ \\d.]++[KMGT]?]  ");
    private static final Pattern DIRECTORY =
            Pattern.compile(" (?:Directory of|Verzeichnis von|Répertoire de|Map van|Directorio de) (.+)");
    private static final Pattern DETAILS =
            Pattern.compile("[-dl][-rwxsStT]{9}\\S? .*? (?:\\d\\d:\\d\\d|\\p{L}{3} ++\\d\\d? ++\\d{4}) "
                    + "|[\\d./-]{8,10} ++\\d\\d?:\\d\\d(?: [AP]M)? ++(?:<\\w++>|\\d[\\d,.]*+) ++"
                    + "|[\\d.,]{1,12}+[KMGT]?\\t(?=.*/)");
    private static final Pattern SUMMARY = Pattern.compile(
            "total \\S++|\\d++ director(?:y|ies)(?:, \\d++ files?)?| *+Volume (?:in drive|[Ss]erial) .*|Folder PATH listing.*"
                    + "| ++\\d++ (?:File|Dir)\\(s\\).*| ++Total Files Listed:|#(?:EXT|PLAYLIST| ).*");
    private static final Pattern ROOTED = Pattern.compile("(?:\\.{0,2}/|~/|[A-Za-z]:[\\\\/]|file:/).*|.*\\\\.*|.*\\S/");
    private static final Pattern SLASHED_DATE =
            Pattern.compile("(?<![\\d/-])(?:\\d{4}/\\d\\d?/\\d\\d?|\\d\\d?/\\d\\d?/(?:\\d\\d){1,2})(?![\\d-])");

    /** Returns null if the lines are no listing. */
    static @Nullable PathListing of(List<ListLine> all, KnownArtists known) {
        List<ListLine> lines = all.stream()
                .filter(line -> !line.text().isBlank()
                        && !line.isTooLong()
                        && !SUMMARY.matcher(line.text()).matches())
                .toList();
        if (!all.isEmpty() && all.get(0).text().startsWith("#EXTM3U")) {
            return new PathListing("a playlist", paths(lines));
        }
        if (lines.stream()
                .anyMatch(line -> !line.isEmpty()
                        && !line.text().endsWith("|")
                        && BRANCH.matcher(line.text()).lookingAt())) {
            return new PathListing(FOLDERS, tree(lines));
        }
        if (hasFolderHeadings(lines)) {
            return new PathListing(FOLDERS, underHeadings(lines));
        }
        long paths = lines.stream()
                .filter(line -> isPath(line.text().strip(), known))
                .count();
        return paths > 0 && paths * 2 >= lines.size() ? new PathListing(FOLDERS, paths(lines)) : null;
    }

    static List<String> split(String path) {
        return Stream.of(path.split("[/\\\\]", -1))
                .map(Texts::clean)
                .filter(name -> !name.isEmpty() && !name.matches("\\.\\.?|~|[A-Za-z]:\\.?|file:"))
                .toList();
    }

    /** The slashes in AC/DC, 5/8/77 and SBD/AUD part no folders. */
    private static boolean isPath(String text, KnownArtists known) {
        if ((ROOTED.matcher(text).matches() && !text.contains("://"))
                || text.startsWith("file:")
                || DETAILS.matcher(text).lookingAt()) {
            return true;
        }
        List<String> names = split(SLASHED_DATE.matcher(text).replaceAll(""));
        if (names.size() < 2
                || text.contains(" / ")
                || !DateFinder.daysIn(names.get(0)).isEmpty()) {
            return LineWords.isAudioFile(text) && (names.size() > 1 || EtreeName.parse(text) != null);
        }
        return LineWords.isAudioFile(text)
                || known.has(ArtistName.parse(names.get(0)).name())
                || names.stream().skip(1).anyMatch(name -> Dates.startsLikeYear(name) || EtreeName.parse(name) != null);
    }

    private static List<Item> paths(List<ListLine> lines) {
        return lines.stream()
                .map(line -> new Item(line, split(name(line.text()))))
                .toList();
    }

    private static String name(String text) {
        Matcher details = DETAILS.matcher(text);
        String name = (details.lookingAt() ? text.substring(details.end()) : text).strip();
        if (name.startsWith("file:") && name.matches("(?:[^%]|%\\p{XDigit}{2})*+")) {
            return URLDecoder.decode(name.replace("+", "%2B"), StandardCharsets.UTF_8);
        }
        return name.matches("'.+'|\".+\"") ? name.substring(1, name.length() - 1) : name;
    }

    private static List<Item> tree(List<ListLine> lines) {
        List<Item> items = new ArrayList<>();
        TreeMap<Integer, List<String>> open = new TreeMap<>();
        for (ListLine line : lines) {
            Matcher margin = BRANCH.matcher(line.text());
            int depth = margin.lookingAt() || margin.usePattern(TRUNK).lookingAt() ? margin.end() : 0;
            open.tailMap(depth).clear();
            List<String> path = new ArrayList<>(
                    open.isEmpty() ? List.of() : open.lastEntry().getValue());
            path.addAll(split(TREE_SIZE.matcher(line.text().substring(depth)).replaceFirst("")));
            if (depth < line.text().length()) {
                open.put(depth, path);
                items.add(new Item(line, path));
            }
        }
        return items;
    }

    private static boolean hasFolderHeadings(List<ListLine> lines) {
        Set<String> headings = new HashSet<>();
        for (ListLine line : lines) {
            String folder = folderHeading(line.text());
            if (folder != null) {
                if (ROOTED.matcher(folder).matches()
                        || folder.equals(".")
                        || headings.contains(FileNames.parentOf(folder))) {
                    return true;
                }
                headings.add(folder);
            }
        }
        return false;
    }

    private static @Nullable String folderHeading(String text) {
        Matcher directory = DIRECTORY.matcher(text);
        if (directory.matches()) {
            return directory.group(1);
        }
        return text.length() > 1 && text.endsWith(":") ? name(text.substring(0, text.length() - 1)) : null;
    }

    private static List<Item> underHeadings(List<ListLine> lines) {
        List<Item> items = new ArrayList<>();
        String folder = "";
        for (ListLine line : lines) {
            String heading = folderHeading(line.text());
            folder = heading != null ? heading : folder;
            items.add(new Item(line, split(heading != null ? folder : folder + "/" + name(line.text()))));
        }
        return items;
    }
}
