package musiclist.services;

import java.io.IOException;
import java.net.URI;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import musiclist.api.LookupContext;
import musiclist.api.Release;
import musiclist.api.ReleaseQuery;
import musiclist.api.ReleaseSource;
import org.pf4j.Extension;

/** Searches Discogs, which requires the user's token and allows 60 requests a minute. */
@Extension
public final class Discogs implements ReleaseSource {
    private static final Pattern ID =
            Pattern.compile("r?(\\d{1,12})|\\[r(\\d{1,12})]|https?://\\S+/releases?/(\\d{1,12})(?:[-/?#]\\S*)?");
    private static final Pattern LOOPBACK = Pattern.compile("localhost|127(\\.\\d+){3}|\\[::1]");
    private static final int PAGE = 100;
    private static final int MOST_PAGES = 5;
    /** In seconds. Discogs counts the requests of the last minute, and three doubling waits last longer than that. */
    private static final int FIRST_BACKOFF = 10;

    private final ServiceClient client;

    public Discogs() {
        this(new HttpSender(HttpSender.TIMEOUT), WaitClock.REAL);
    }

    Discogs(HttpSender sender, WaitClock clock) {
        client = new ServiceClient(sender, clock, FIRST_BACKOFF);
    }

    @Override
    public String name() {
        return "discogs";
    }

    /** A hit does not say how many tracks it has, so the order is that of Discogs. */
    @Override
    public List<String> search(ReleaseQuery query, LookupContext context) throws IOException, InterruptedException {
        Endpoint endpoint = endpoint(context);
        Set<String> ids = new LinkedHashSet<>();
        for (int page = 1, pages = 1; page <= pages && ids.size() < query.limit(); page++) {
            URI address = endpoint.uri(
                    "/database/search",
                    "type",
                    "release",
                    "artist",
                    query.artist(),
                    "release_title",
                    query.title(),
                    "per_page",
                    "" + Math.min(query.limit(), PAGE),
                    "page",
                    "" + page);
            JsonValue reply = client.get(endpoint, address, context)
                    .filter(body -> body.isList("results"))
                    .orElseThrow(endpoint::malformed);
            reply.list("results").forEach(hit -> ids.add(hit.text("id")));
            pages = Math.min(reply.get("pagination").number("pages"), MOST_PAGES);
        }
        return ids.stream().limit(query.limit()).toList();
    }

    @Override
    public Optional<Release> release(String id, LookupContext context) throws IOException, InterruptedException {
        Matcher form = ID.matcher(id);
        if (!form.matches()) {
            return Optional.empty();
        }
        String number = form.replaceFirst("$1$2$3");
        Endpoint endpoint = endpoint(context);
        Optional<JsonValue> reply = client.get(endpoint, endpoint.uri("/releases/" + number), context);
        if (reply.isPresent()
                && (reply.get().text("title").isEmpty() || !reply.get().isList("tracklist"))) {
            throw endpoint.malformed();
        }
        return reply.map(release -> DiscogsRelease.of(number, release));
    }

    private static Endpoint endpoint(LookupContext context) throws IOException {
        String token = Endpoint.headerValue(context, "ML_DISCOGS_TOKEN")
                .orElseThrow(
                        () -> new IOException(
                                "Discogs needs your token. Make one in the developer settings of your Discogs account, and set the environment variable ML_DISCOGS_TOKEN to it."));
        URI address = Endpoint.address(context, "ML_DISCOGS_URL", "https://api.discogs.com");
        if (!address.getScheme().equals("https")
                && !LOOPBACK.matcher(address.getHost()).matches()) {
            throw new IOException("ML_DISCOGS_URL must start with https://, or your token would be sent unencrypted");
        }
        return new Endpoint(
                "Discogs",
                address,
                Map.of("User-Agent", context.product(), "Authorization", "Discogs token=" + token),
                token);
    }
}
