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
final class Wire {
    static final Duration PATIENCE = Duration.ofSeconds(20);
    private static final int LARGEST = 16 << 20;

    private final Duration patience;
    private @Nullable HttpClient client;

    Wire(Duration patience) {
        this.patience = patience;
    }

    Reply get(Site site, URI address) throws IOException, InterruptedException {
        HttpRequest.Builder request = HttpRequest.newBuilder(address).header("Accept", "application/json");
        site.headers().forEach(request::header);
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        Future<HttpResponse<Void>> sent = client().sendAsync(
                        request.build(),
                        HttpResponse.BodyHandlers.ofByteArrayConsumer(part ->
                                part.filter(bytes -> body.size() <= LARGEST).ifPresent(body::writeBytes)));
        try {
            // The client's own time-out ends with the headers, and a body can stall too.
            HttpResponse<Void> response = sent.get(patience.toMillis(), TimeUnit.MILLISECONDS);
            if (body.size() > LARGEST) {
                throw site.failure(site.name() + " sent a reply that is larger than the limit of 16 MB");
            }
            return new Reply(response.statusCode(), response.headers(), Node.parse(body.toString(UTF_8)));
        } catch (TimeoutException e) {
            throw site.failure(
                    site.name() + " did not answer within " + patience.toSeconds() + " s. Is this machine online?");
        } catch (ExecutionException e) {
            throw site.failure(
                    e.getCause() instanceof ConnectException
                            ? "cannot reach " + site.name() + " at " + address.getHost() + ". Is this machine online?"
                            : "the connection to " + site.name() + " failed: "
                                    + requireNonNullElse(e.getCause(), e).getMessage());
        } finally {
            sent.cancel(true);
        }
    }

    /** Made late, because every command that loads plugins makes the sources. */
    private synchronized HttpClient client() {
        if (client == null) {
            client =
                    HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
        }
        return client;
    }
}
