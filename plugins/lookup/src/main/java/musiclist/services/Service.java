package musiclist.services;

import java.io.IOException;
import java.net.URI;
import java.util.Optional;
import musiclist.api.LookupContext;

/** Asks one service politely: a request a second, and longer rests when it says that it is busy. */
final class Service {
    private static final int ATTEMPTS = 4;
    private static final int REDIRECTS = 3;
    private static final int LONGEST_WAIT = 120;
    private static final int LONGEST_COMPLAINT = 200;

    private final Wire wire;
    private final Pace pace;
    private final int firstRest;

    /** The first rest, in seconds, doubles for as long as the service stays busy and does not say how long to wait. */
    Service(Wire wire, Time time, int firstRest) {
        this.wire = wire;
        this.pace = new Pace(time);
        this.firstRest = firstRest;
    }

    /** Returns the reply's body, or nothing where the service has no such thing. */
    Optional<Node> get(Site site, URI address, LookupContext context) throws IOException, InterruptedException {
        URI target = address;
        Reply reply = persist(site, target, context);
        for (int hops = 0; reply.isRedirect() && hops < REDIRECTS; hops++) {
            target = redirection(site, target, reply);
            reply = persist(site, target, context);
        }
        return switch (reply.status()) {
            case 200 -> Optional.of(reply.body());
            case 404 -> Optional.empty();
            default -> throw refusal(site, reply);
        };
    }

    private Reply persist(Site site, URI address, LookupContext context) throws IOException, InterruptedException {
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            Reply reply = send(site, address, context);
            if (!reply.isBusy()) {
                pace.rest(reply.usedUpTheRate() ? firstRest : 0);
                return reply;
            }
            pace.rest(reply.retryAfter().orElse((long) firstRest << Math.min(attempt, ATTEMPTS - 2)));
        }
        throw site.failure(site.name() + " is still busy after " + ATTEMPTS + " tries. Try again later.");
    }

    private Reply send(Site site, URI address, LookupContext context) throws IOException, InterruptedException {
        long wait = pace.secondsLeft();
        if (wait > LONGEST_WAIT) {
            throw site.failure(
                    site.name() + " is busy, and asks to be left alone for " + (wait + 59) / 60 + " minutes");
        }
        if (wait > 1) {
            context.note(site.name() + " is busy. Waiting " + wait + " s.");
        }
        pace.await();
        try {
            return wire.get(site, address);
        } finally {
            pace.rest(1);
        }
    }

    /** A merged release redirects to its heir. Another host must not get the headers. */
    private static URI redirection(Site site, URI from, Reply reply) throws IOException {
        URI target;
        try {
            target = from.resolve(reply.headers().firstValue("Location").orElseThrow());
        } catch (IllegalArgumentException e) {
            throw site.malformed();
        }
        if (!site.owns(target)) {
            throw site.failure(site.name()
                    + " redirects to another site, where ml does not follow. Does this network want a login first?");
        }
        return target;
    }

    private static IOException refusal(Site site, Reply reply) {
        String complaint = site.hide(reply.complaint());
        String what = reply.status() == 401 && !site.secret().isEmpty()
                ? " does not accept your token"
                : " refused the request";
        return site.failure(site.name() + what + " (HTTP " + reply.status()
                + (complaint.isEmpty()
                        ? ""
                        : ": " + complaint.substring(0, Math.min(complaint.length(), LONGEST_COMPLAINT)))
                + ")");
    }
}
