package musiclist.command.trade;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import musiclist.base.files.RealPaths;
import musiclist.base.report.UsageError;
import musiclist.catalog.CatalogAlbum;
import musiclist.command.FilterOptions;
import musiclist.search.Library;
import musiclist.search.PathLookup;
import musiclist.search.query.QueryParser;
import musiclist.shell.Call;
import musiclist.shell.syntax.PathSyntax;

/** Tells the paths among the words of verify and dupes from the words of a query. */
final class PathWords {
    private static final PathSyntax SYNTAX = PathSyntax.current();

    private PathWords() {}

    /** Returns the paths, each once, or none if the words are a query. */
    static List<Path> in(Call call) {
        List<Path> paths = new ArrayList<>();
        List<String> others = new ArrayList<>();
        for (String word : call.arguments().words()) {
            if (SYNTAX.isOnlyAPath(word) || (SYNTAX.hasFolder(word) && exists(call, word))) {
                paths.add(call.path(word));
            } else {
                others.add(word);
            }
        }
        if (!paths.isEmpty() && !others.isEmpty()) {
            String word = others.get(0);
            throw new UsageError("give paths or a query, not both. "
                    + (exists(call, word)
                            ? hint(call, word)
                            : '"'
                                    + word
                                    + (SYNTAX.hasFolder(word)
                                            ? "\" does not exist."
                                            : "\" is no path. Put a path that has spaces in quotes.")));
        }
        return paths.stream().distinct().toList();
    }

    /** Returns the albums of a query, with a hint or a usage error if its words may have been meant as paths. */
    static List<CatalogAlbum> albumsOfQuery(Call call, FilterOptions filters, Library library) {
        List<String> words = call.arguments().words();
        if (words.isEmpty() || !words.stream().allMatch(word -> exists(call, word))) {
            return filters.albums(call, library);
        }
        String word = words.get(0);
        if (!matchAnAlbum(words, filters, library)) {
            throw new UsageError(
                    "no album in the catalog matches \"" + String.join(" ", words) + "\". " + hint(call, word));
        }
        if (new PathLookup(library).diskAround(RealPaths.of(call.path(word))).isEmpty()) {
            call.monitor().note("Searching the catalog for \"" + String.join(" ", words) + "\". " + hint(call, word));
        }
        return filters.albums(call, library);
    }

    private static boolean matchAnAlbum(List<String> words, FilterOptions filters, Library library) {
        try {
            return !library.albums(QueryParser.parse(words, filters.clock())).isEmpty();
        } catch (UsageError noQuery) {
            return false;
        }
    }

    private static String hint(Call call, String word) {
        String path = "." + SYNTAX.separatorAfter(word) + word;
        return "For the " + (Files.isDirectory(call.path(word)) ? "folder" : "file") + " of that name, write "
                + (word.matches("[\\w.-]+") ? path : '"' + path + '"');
    }

    private static boolean exists(Call call, String word) {
        try {
            return Files.exists(call.path(word), LinkOption.NOFOLLOW_LINKS);
        } catch (UsageError e) {
            return false;
        }
    }
}
