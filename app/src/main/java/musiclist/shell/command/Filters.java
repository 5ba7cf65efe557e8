package musiclist.shell.command;

import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import musiclist.catalog.Catalog;
import musiclist.catalog.Listing;
import musiclist.library.Filter;
import musiclist.library.Finder;
import musiclist.library.Library;
import musiclist.library.Selection;
import musiclist.library.Sorting;
import musiclist.library.Vocabulary;
import musiclist.query.Field;
import musiclist.query.Query;
import musiclist.query.QueryCompletion;
import musiclist.query.QueryParser;
import musiclist.shell.Call;
import musiclist.shell.syntax.Argument;
import musiclist.shell.syntax.Arguments;
import musiclist.shell.syntax.Completion;
import musiclist.shell.syntax.Option;
import musiclist.shell.syntax.Syntax;
import musiclist.text.Counts;

/** FILTER, which is the same in every command that takes one. */
public final class Filters {
    private static final String SORT = "sort";

    private final Catalog catalog;
    private final Selection selection;
    private final Clock clock;

    public Filters(Catalog catalog, Selection selection, Clock clock) {
        this.catalog = catalog;
        this.selection = selection;
        this.clock = clock;
    }

    /** Returns the catalog as it is now. */
    Library library() {
        return new Library(catalog.read());
    }

    Selection selection() {
        return selection;
    }

    Clock clock() {
        return clock;
    }

    /** Adds the query words and the filter's flags to a command. */
    Syntax declare(Syntax syntax) {
        return syntax.argument(Argument.any(
                                "QUERY", "Words, field:text, field=text, field~regex, field:from..to, OR, NOT and ( )")
                        .completing(queryWords()))
                .option(option(), without(), selected());
    }

    Completion queryWords() {
        return Completion.computed((typed, earlier) -> complete(typed));
    }

    List<String> complete(String typed) {
        return QueryCompletion.candidates(typed, field -> new Vocabulary(library()).values(field));
    }

    Filter filter(Call call, Library library) {
        return filter(call, call.arguments().words(), library);
    }

    /** For a command whose first words are no part of the query. */
    Filter filter(Call call, List<String> words, Library library) {
        Arguments arguments = call.arguments();
        List<Query> parts = new ArrayList<>();
        for (String text : arguments.values(option())) {
            parts.add(Query.option(text));
        }
        for (String text : arguments.values(without())) {
            parts.add(Query.not(Query.option(text)));
        }
        if (!words.isEmpty()) {
            parts.add(QueryParser.parse(words, clock));
        }
        return new Filter(Query.and(parts), arguments.has(selected()) ? selection.rows(library) : null);
    }

    /** Returns the albums that the whole command line asks for. */
    List<Listing> albums(Call call, Library library) {
        return finder(call, filter(call, library), library).albums();
    }

    /** Also gives the hints that a filter calls for. */
    Finder finder(Call call, Filter filter, Library library) {
        Finder finder = new Finder(library, filter, sorting(call));
        if (library.catalog().disks().isEmpty()) {
            call.monitor().note("The catalog is empty. Start with: scan FOLDER");
        }
        for (Map.Entry<String, Integer> missed : finder.missedAsSource().entrySet()) {
            String source = "SRC=" + missed.getKey();
            call.monitor()
                    .note("Not matched: " + Counts.of(missed.getValue(), "album") + " with " + source
                            + ". For both, use: option:" + missed.getKey() + " OR option:" + source);
        }
        return finder;
    }

    static Option sort() {
        return Option.value(SORT, "FIELD[:desc],…", "Order by these query fields")
                .completing(Completion.computed((typed, earlier) -> {
                    String done = typed.substring(0, typed.lastIndexOf(',') + 1);
                    return Field.labels().stream()
                            .map(field -> done + field + (typed.indexOf(':', done.length()) < 0 ? "" : ":desc"))
                            .toList();
                }));
    }

    static Sorting sorting(Call call) {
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

    private static Option selected() {
        return Option.flag("selected", "Only within the selection");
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
