package musiclist.command.trade;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import musiclist.base.report.UsageError;
import musiclist.catalog.CatalogAlbum;
import musiclist.command.FilterOptions;
import musiclist.search.Library;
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

    /** Returns the albums of a query, with a hint if there are none and a word may have been meant as a path. */
    static List<CatalogAlbum> albumsOfQuery(Call call, FilterOptions filters, Library library) {
        List<CatalogAlbum> albums = List.of();
        try {
            albums = filters.albums(call, library);
            return albums;
        } finally {
            if (albums.isEmpty()) {
                call.arguments().words().stream()
                        .filter(word -> exists(call, word))
                        .limit(1)
                        .forEach(word -> call.monitor().note(hint(call, word)));
            }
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
