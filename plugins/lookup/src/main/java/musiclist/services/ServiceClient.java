package musiclist.services;

import java.io.IOException;
import java.net.URI;
import java.util.Optional;
import musiclist.api.LookupContext;

/** Sends one service at most a request a second, follows its redirects, and retries while it is busy. */
final class ServiceClient {
    private static final int ATTEMPTS = 4;
    private static final int REDIRECTS = 3;
    private static final int LONGEST_WAIT = 120;
    private static final int LONGEST_ERROR_TEXT = 200;

    private final HttpSender sender;
    private final RateLimiter limiter;
    private final int firstBackoff;

    /** The first backoff, in seconds, doubles for as long as the service stays busy and does not say how long to wait. */
    ServiceClient(HttpSender sender, WaitClock clock, int firstBackoff) {
        this.sender = sender;
        this.limiter = new RateLimiter(clock);
        this.firstBackoff = firstBackoff;
    }

    /** Returns the reply's body, or nothing where the service has no such thing. */
    Optional<JsonValue> get(Endpoint endpoint, URI address, LookupContext context)
            throws IOException, InterruptedException {
        URI target = address;
        HttpReply reply = sendWithRetries(endpoint, target, context);
        for (int hops = 0; reply.isRedirect() && hops < REDIRECTS; hops++) {
            target = redirection(endpoint, target, reply);
            reply = sendWithRetries(endpoint, target, context);
        }
        return switch (reply.status()) {
            case 200 -> Optional.of(reply.body());
            case 404 -> Optional.empty();
            default -> throw refusal(endpoint, reply);
        };
    }

    private HttpReply sendWithRetries(Endpoint endpoint, URI address, LookupContext context)
            throws IOException, InterruptedException {
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            HttpReply reply = send(endpoint, address, context);
            if (!reply.isBusy()) {
                limiter.delay(reply.usedUpTheRate() ? firstBackoff : 0);
                return reply;
            }
            limiter.delay(reply.retryAfter().orElse((long) firstBackoff << Math.min(attempt, ATTEMPTS - 2)));
        }
        throw endpoint.failure(endpoint.name() + " is still busy after " + ATTEMPTS + " tries. Try again later.");
    }

    private HttpReply send(Endpoint endpoint, URI address, LookupContext context)
            throws IOException, InterruptedException {
        long wait = limiter.secondsLeft();
        if (wait > LONGEST_WAIT) {
            throw endpoint.failure(
                    endpoint.name() + " is busy, and asks to be left alone for " + (wait + 59) / 60 + " minutes");
        }
        if (wait > 1) {
            context.note(endpoint.name() + " is busy. Waiting " + wait + " s.");
        }
        limiter.await();
        try {
            return sender.get(endpoint, address);
        } finally {
            limiter.delay(1);
        }
    }

    /** A merged release redirects to the one that replaced it. Another host must not get the headers. */
    private static URI redirection(Endpoint endpoint, URI from, HttpReply reply) throws IOException {
        URI target;
        try {
            target = from.resolve(reply.headers().firstValue("Location").orElseThrow());
        } catch (IllegalArgumentException e) {
            throw endpoint.malformed();
        }
        if (!endpoint.isSameOrigin(target)) {
            throw endpoint.failure(endpoint.name()
                    + " redirects to another site, where ml does not follow. Does this network require a login first?");
        }
        return target;
    }

    private static IOException refusal(Endpoint endpoint, HttpReply reply) {
        String errorText = endpoint.hide(reply.errorText());
        String what = reply.status() == 401 && !endpoint.secret().isEmpty()
                ? " does not accept your token"
                : " refused the request";
        return endpoint.failure(endpoint.name() + what + " (HTTP " + reply.status()
                + (errorText.isEmpty() ? "" : ": " + shortened(errorText))
                + ")");
    }

    static String shortened(String errorText) {
        return errorText.substring(0, Math.min(errorText.length(), LONGEST_ERROR_TEXT));
    }
}
