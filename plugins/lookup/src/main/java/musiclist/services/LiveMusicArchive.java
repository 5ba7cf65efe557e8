package musiclist.services;

import java.io.IOException;
import java.net.URI;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import musiclist.api.LookupContext;
import musiclist.api.Release;
import musiclist.api.ReleaseQuery;
import musiclist.api.ReleaseSource;
import org.pf4j.Extension;

/** Searches the Live Music Archive by artist and date. It requires no key. */
@Extension
public final class LiveMusicArchive implements ReleaseSource {
    private static final Pattern ID = Pattern.compile(
            "(?:https?://\\S+?/(?:details|download|metadata)/(?=\\w))?(\\w[\\w.-]{0,199})(?:/\\S*|[?#]\\S*)?");
    private static final Pattern ARTICLE = Pattern.compile("(?i)^the\\s+|,\\s*the$");
    private static final Pattern WORD = Pattern.compile("\\p{L}+|\\d+");
    private static final int PAGE = 200;
    private static final int FIRST_BACKOFF = 2;

    private final ServiceClient client;

    public LiveMusicArchive() {
        this(new HttpSender(HttpSender.TIMEOUT), WaitClock.REAL);
    }

    LiveMusicArchive(HttpSender sender, WaitClock clock) {
        client = new ServiceClient(sender, clock, FIRST_BACKOFF);
    }

    @Override
    public String name() {
        return "archive";
    }

    @Override
    public boolean listsRecordings() {
        return true;
    }

    /** Searches for the artist's name, and if that finds nothing, for the name without "The". */
    @Override
    public List<String> search(ReleaseQuery query, LookupContext context) throws IOException, InterruptedException {
        String day = query.date();
        if (day == null) {
            return List.of();
        }
        List<String> ids = identifiers(query.artist(), day, context);
        String bare = ARTICLE.matcher(query.artist()).replaceAll("");
        if (ids.isEmpty() && !bare.equals(query.artist())) {
            ids = identifiers(bare, day, context);
        }
        if (ids.size() > query.limit()) {
            context.note("The Live Music Archive has " + ids.size()
                    + " recordings of that day. For all of them, give a higher --limit.");
        }
        Set<String> own = words(String.join(" ", query.hints()));
        return ids.stream()
                .sorted(Comparator.comparingLong(
                        id -> -words(id).stream().filter(own::contains).count()))
                .limit(query.limit())
                .toList();
    }

    @Override
    public Optional<Release> release(String id, LookupContext context) throws IOException, InterruptedException {
        Matcher form = ID.matcher(id);
        if (!form.matches()) {
            return Optional.empty();
        }
        Endpoint endpoint = endpoint(context);
        Optional<JsonValue> reply = get(endpoint, endpoint.uri("/metadata/" + form.group(1)), context);
        // For an item that is unknown or withdrawn, the status is 200 and the reply has no metadata.
        return reply.filter(item -> item.get("metadata").isObject())
                .map(item -> ArchiveRelease.of(form.group(1), item));
    }

    private List<String> identifiers(String artist, String day, LookupContext context)
            throws IOException, InterruptedException {
        Endpoint endpoint = endpoint(context);
        String lucene = "collection:etree" + (artist.isBlank() ? "" : " AND creator:" + LuceneQuery.phrase(artist))
                + " AND date:" + day;
        URI address = endpoint.uri(
                "/advancedsearch.php",
                "q",
                lucene,
                "fl[]",
                "identifier",
                "sort[]",
                "downloads desc",
                "rows",
                "" + PAGE,
                "output",
                "json");
        return get(endpoint, address, context)
                .map(body -> body.get("response"))
                .filter(response -> response.isList("docs"))
                .orElseThrow(endpoint::malformed)
                .list("docs")
                .stream()
                .map(hit -> hit.firstText("identifier"))
                .filter(id -> !id.isEmpty())
                .distinct()
                .toList();
    }

    /** The service also reports errors with the status 200. */
    private Optional<JsonValue> get(Endpoint endpoint, URI address, LookupContext context)
            throws IOException, InterruptedException {
        Optional<JsonValue> reply = client.get(endpoint, address, context);
        if (reply.isPresent() && !reply.get().isObject() && reply.get().elements() == null) {
            throw endpoint.malformed();
        }
        String error = reply.map(body -> body.text("error")).orElse("");
        if (!error.isEmpty()) {
            throw endpoint.failure(endpoint.name() + " refused the request (" + ServiceClient.shortened(error) + ")");
        }
        return reply;
    }

    private static Set<String> words(String text) {
        return WORD.matcher(text.toLowerCase(Locale.ROOT))
                .results()
                .map(MatchResult::group)
                .collect(Collectors.toSet());
    }

    private static Endpoint endpoint(LookupContext context) throws IOException {
        return new Endpoint(
                "Live Music Archive",
                Endpoint.address(context, "ML_ARCHIVE_URL", "https://archive.org"),
                Map.of("User-Agent", context.product()),
                "");
    }
}
