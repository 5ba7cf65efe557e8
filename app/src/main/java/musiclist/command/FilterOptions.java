package musiclist.command;

import java.time.Clock;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import musiclist.base.text.Counts;
import musiclist.catalog.Catalog;
import musiclist.catalog.CatalogAlbum;
import musiclist.search.Filter;
import musiclist.search.Finder;
import musiclist.search.Library;
import musiclist.search.Row;
import musiclist.search.Selection;
import musiclist.search.Sorting;
import musiclist.search.Vocabulary;
import musiclist.search.query.Field;
import musiclist.search.query.Query;
import musiclist.search.query.QueryCompletion;
import musiclist.search.query.QueryParser;
import musiclist.search.query.SearchField;
import musiclist.shell.Call;
import musiclist.shell.syntax.Argument;
import musiclist.shell.syntax.Arguments;
import musiclist.shell.syntax.Completion;
import musiclist.shell.syntax.Option;
import musiclist.shell.syntax.Syntax;

/** The query words and flags that choose albums, which are the same in every command that takes them. */
public final class FilterOptions {
    private static final String EMPTY = "The catalog is empty. Start with: scan FOLDER";
    public static final Option TRADE = Option.flag("trade", "Leave out what is not for trade");

    public static final Option LIST = Option.value(
                    "list", "FILE", "Only the albums that this list names; - is standard input")
            .completing(Completion.PATHS);

    private static final String WORDS = "Words, field:text, field=text, field~regex, field:from..to, OR, NOT and ( )";
    private static final String SORT = "sort";
    private static final Option SELECTED = Option.flag("selected", "Only within the selection");

    private final Catalog catalog;
    private final Selection selection;
    private final Clock clock;

    public FilterOptions(Catalog catalog, Selection selection, Clock clock) {
        this.catalog = catalog;
        this.selection = selection;
        this.clock = clock;
    }

    /** Returns the catalog as it is now. */
    public Library library() {
        return new Library(catalog.read());
    }

    public Selection selection() {
        return selection;
    }

    public Clock clock() {
        return clock;
    }

    /** Adds the query words and the filter's flags to a command. */
    public Syntax declare(Syntax syntax) {
        return declareWithoutList(syntax).option(LIST);
    }

    /** For a command that declares {@code --list} by itself. */
    public Syntax declareWithoutList(Syntax syntax) {
        return declare(syntax, Argument.any("QUERY", WORDS).completing(queryWords()));
    }

    /** For a command that takes paths in place of a query. */
    public Syntax declareWithPaths(Syntax syntax) {
        return declare(
                        syntax,
                        Argument.any("QUERY|PATH", WORDS + "; or folders, archives and files, each with a slash")
                                .completing(new Completion.OrPaths(queryWords())))
                .option(LIST);
    }

    private Syntax declare(Syntax syntax, Argument words) {
        return syntax.argument(words)
                .option(option(), without(), SELECTED)
                .advice("where", "The query needs no flag here.");
    }

    Completion queryWords() {
        return Completion.computed((typed, earlier) -> complete(typed));
    }

    List<String> complete(String typed) {
        return QueryCompletion.candidates(typed, field -> new Vocabulary(library()).values(field));
    }

    public Filter filter(Call call, Library library) {
        return filter(call, call.arguments().words(), library);
    }

    /** For a command whose first words are no part of the query. */
    public Filter filter(Call call, List<String> words, Library library) {
        return withList(call, withoutList(call, words, library), library);
    }

    Filter withList(Call call, Filter rest, Library library) {
        return call.arguments().has(LIST) ? WantList.confine(call, library, rest, clock) : rest;
    }

    /** For a command that reads {@code --list} by itself. */
    public Filter withoutList(Call call, List<String> words, Library library) {
        Arguments arguments = call.arguments();
        List<Query> parts = new ArrayList<>();
        for (String text : arguments.values(option())) {
            parts.add(Query.option(text));
        }
        for (String text : arguments.values(without())) {
            parts.add(Query.not(Query.option(text)));
        }
        if (words.size() == 1
                && words.get(0).matches("[1-9][0-9]{0,2}")
                && Integer.parseInt(words.get(0)) <= selection.size()) {
            call.monitor()
                    .note("Searching for the word " + words.get(0) + ". For that row, run \"use " + words.get(0)
                            + "\" and then give --selected.");
        }
        if (!words.isEmpty()) {
            parts.add(QueryParser.parse(words, clock));
        }
        return new Filter(Query.and(parts), arguments.has(SELECTED) ? selected(call, library) : null);
    }

    /** Returns the albums that the whole command line asks for. */
    public List<CatalogAlbum> albums(Call call, Library library) {
        return albums(call, filter(call, library), library);
    }

    /** Returns the albums that match, with a note if there are none. */
    public List<CatalogAlbum> albums(Call call, Filter filter, Library library) {
        List<CatalogAlbum> albums = finder(call, filter, library).albums();
        if (albums.isEmpty() && !filter.isEmpty()) {
            noteNoMatch(call, library);
        }
        return albums;
    }

    public static void noteIfEmpty(Call call, Library library) {
        if (library.catalog().disks().isEmpty()) {
            call.monitor().note(EMPTY);
        }
    }

    public static void noteNoMatch(Call call, Library library) {
        List<String> words = call.arguments().words();
        if (!library.catalog().disks().isEmpty() && !call.arguments().has(Option.JSON)) {
            call.monitor()
                    .note(
                            words.contains("|") || words.contains(">")
                                    ? "Nothing matches. ml takes | and > as words: pipe or redirect it from your shell."
                                    : "Nothing matches.");
        }
    }

    /** Returns the rows of the selection that the catalog still has, with a note if some are gone. */
    public List<Row> selected(Call call, Library library) {
        return present(call, selection.rows(library), selection.size());
    }

    public List<Row> selected(Call call, Collection<Integer> numbers, Library library) {
        return present(call, selection.pick(numbers, library), numbers.size());
    }

    private static List<Row> present(Call call, List<Row> rows, int wanted) {
        if (rows.size() < wanted) {
            call.monitor()
                    .note("No longer in the catalog: " + Counts.of(wanted - rows.size(), "row") + " of the selection.");
        }
        return rows;
    }

    /** Returns a finder, after a note if the catalog is empty or an option may have been meant as a source. */
    public Finder finder(Call call, Filter filter, Library library) {
        Finder finder = new Finder(library, filter, sorting(call));
        noteIfEmpty(call, library);
        for (Map.Entry<String, Integer> missed : finder.missedAsSource().entrySet()) {
            String source = "SRC=" + missed.getKey();
            call.monitor()
                    .note("Not matched: " + Counts.of(missed.getValue(), "album") + " with " + source
                            + ". For both, use: option:" + missed.getKey() + " OR option:" + source);
        }
        return finder;
    }

    /** Returns the filter's albums in any state of the library, and gives no hints. */
    public static Function<Library, List<CatalogAlbum>> chooser(Call call, Filter filter) {
        return library -> new Finder(library, filter, sorting(call)).albums();
    }

    public static Option sort() {
        return Option.value(SORT, "FIELD[:desc],…", "Order by these query fields")
                .completing(Completion.computed((typed, earlier) -> {
                    String done = typed.substring(0, typed.lastIndexOf(',') + 1);
                    return SearchField.labels().stream()
                            .map(field -> done + field + (typed.indexOf(':', done.length()) < 0 ? "" : ":desc"))
                            .toList();
                }));
    }

    public static Sorting sorting(Call call) {
        Optional<String> text = call.arguments().value(Option.value(SORT, "", ""));
        return text.isPresent() ? Sorting.parse(text.get()) : Sorting.NONE;
    }

    private Option option() {
        return Option.repeated("option", "NAME[=VALUE]", "Only albums with this option")
                .completing(optionsInUse());
    }

    private Option without() {
        return Option.repeated("without", "NAME", "Only albums without this option")
                .completing(optionsInUse());
    }

    private Completion optionsInUse() {
        return Completion.computed((typed, earlier) -> new Vocabulary(library())
                .values(Field.OPTION).stream()
                        .map(label -> typed.contains("=") || !label.contains("=")
                                ? label
                                : label.substring(0, label.indexOf('=') + 1))
                        .distinct()
                        .toList());
    }
}
