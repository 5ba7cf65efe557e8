package musiclist.services;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Sends one request, within limits of time and size. */
final class HttpSender {
    static final Duration TIMEOUT = Duration.ofSeconds(20);
    private static final int LARGEST = 16 << 20;

    private final Duration timeout;
    private @Nullable HttpClient client;

    HttpSender(Duration timeout) {
        this.timeout = timeout;
    }

    HttpReply get(Endpoint endpoint, URI address) throws IOException, InterruptedException {
        HttpRequest.Builder request = HttpRequest.newBuilder(address).header("Accept", "application/json");
        endpoint.headers().forEach(request::header);
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        Future<HttpResponse<Void>> sent = client().sendAsync(
                        request.build(),
                        HttpResponse.BodyHandlers.ofByteArrayConsumer(part ->
                                part.filter(bytes -> body.size() <= LARGEST).ifPresent(body::writeBytes)));
        try {
            // The client's own time-out ends with the headers, and a body can stall too.
            HttpResponse<Void> response = sent.get(timeout.toMillis(), TimeUnit.MILLISECONDS);
            if (body.size() > LARGEST) {
                throw endpoint.failure(endpoint.name() + " sent a reply that is larger than the limit of 16 MB");
            }
            return new HttpReply(response.statusCode(), response.headers(), JsonValue.parse(body.toString(UTF_8)));
        } catch (TimeoutException e) {
            throw endpoint.failure(
                    endpoint.name() + " did not answer within " + timeout.toSeconds() + " s. Is this machine online?");
        } catch (ExecutionException e) {
            throw endpoint.failure(
                    e.getCause() instanceof ConnectException
                            ? "cannot reach " + endpoint.name() + " at " + address.getHost()
                                    + ". Is this machine online?"
                            : "the connection to " + endpoint.name() + " failed: "
                                    + requireNonNullElse(e.getCause(), e).getMessage());
        } finally {
            sent.cancel(true);
        }
    }

    /** Created on first use, because every command that loads plugins constructs the sources. */
    private synchronized HttpClient client() {
        if (client == null) {
            client =
                    HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
        }
        return client;
    }
}
