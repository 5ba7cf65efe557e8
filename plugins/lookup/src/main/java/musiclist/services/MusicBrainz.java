package musiclist.services;

import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import musiclist.api.LookupContext;
import musiclist.api.Release;
import musiclist.api.ReleaseQuery;
import musiclist.api.ReleaseSource;
import org.pf4j.Extension;

/** Searches MusicBrainz, which requires a contact address and allows one request a second. */
@Extension
public final class MusicBrainz implements ReleaseSource {
    private static final Pattern ID = Pattern.compile(
            "(?:https?://\\S+/release/)?(\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12})(?:[/?#]\\S*)?");
    private static final int PAGE = 100;
    private static final int MOST_PAGES = 5;
    private static final int FIRST_BACKOFF = 2;

    private final ServiceClient client;

    public MusicBrainz() {
        this(new HttpSender(HttpSender.TIMEOUT), WaitClock.REAL);
    }

    MusicBrainz(HttpSender sender, WaitClock clock) {
        client = new ServiceClient(sender, clock, FIRST_BACKOFF);
    }

    @Override
    public String name() {
        return "musicbrainz";
    }

    /** Searches for the names as phrases, and if that finds nothing, for any of their words. */
    @Override
    public List<String> search(ReleaseQuery query, LookupContext context) throws IOException, InterruptedException {
        List<JsonValue> hits = hits(LuceneQuery.phrases(query), query.trackCount(), query.limit(), context);
        if (hits.isEmpty()) {
            hits = hits(LuceneQuery.words(query), 0, query.limit(), context);
        }
        return hits.stream()
                .map(hit -> hit.text("id"))
                .distinct()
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
        Optional<JsonValue> reply = client.get(
                endpoint,
                endpoint.uri("/ws/2/release/" + form.group(1), "inc", "recordings artist-credits", "fmt", "json"),
                context);
        if (reply.isPresent()
                && (reply.get().text("title").isEmpty() || !reply.get().isList("media"))) {
            throw endpoint.malformed();
        }
        return reply.map(release -> MusicBrainzRelease.of(form.group(1), release));
    }

    /** A well-known album has hundreds of editions, so this reads on until enough have the right number of tracks. */
    private List<JsonValue> hits(String lucene, int tracks, int wanted, LookupContext context)
            throws IOException, InterruptedException {
        Endpoint endpoint = endpoint(context);
        ToIntFunction<JsonValue> trackDifference =
                hit -> tracks == 0 ? 0 : Math.abs(hit.number("track-count") - tracks);
        List<JsonValue> hits = new ArrayList<>();
        for (int page = 0; page < MOST_PAGES; page++) {
            URI address = endpoint.uri(
                    "/ws/2/release", "query", lucene, "fmt", "json", "limit", "" + PAGE, "offset", "" + hits.size());
            JsonValue reply = client.get(endpoint, address, context)
                    .filter(body -> body.isList("releases"))
                    .orElseThrow(endpoint::malformed);
            hits.addAll(reply.list("releases"));
            long fitting = hits.stream()
                    .filter(hit -> trackDifference.applyAsInt(hit) == 0)
                    .count();
            if (reply.list("releases").isEmpty() || hits.size() >= reply.number("count") || fitting >= wanted) {
                break;
            }
        }
        hits.sort(Comparator.comparingInt(trackDifference));
        return hits;
    }

    private static Endpoint endpoint(LookupContext context) throws IOException {
        String contact = Endpoint.headerValue(context, "ML_CONTACT")
                .orElseThrow(() -> new IOException(
                        "MusicBrainz requires a contact address with each request. Set the environment variable ML_CONTACT to your e-mail address or web page."
                                + " For a live show, try --source archive, which needs none."));
        return new Endpoint(
                "MusicBrainz",
                Endpoint.address(context, "ML_MUSICBRAINZ_URL", "https://musicbrainz.org"),
                Map.of("User-Agent", context.product() + " ( " + contact + " )"),
                "");
    }
}
