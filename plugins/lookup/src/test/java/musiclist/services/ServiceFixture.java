package musiclist.services;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import musiclist.api.LookupContext;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** A server on loopback that gives prepared replies in turn, and a clock that moves only by sleeping. */
abstract class ServiceFixture implements LookupContext, WaitClock {
    static final String TOKEN = "s3cretT0ken";

    record Request(String target, Headers headers, long millis) {}

    final List<Request> requests = new CopyOnWriteArrayList<>();
    final List<String> notes = new ArrayList<>();
    final Map<String, String> variables = new HashMap<>();
    final Queue<HttpHandler> replies = new ConcurrentLinkedQueue<>();
    final HttpSender sender = new HttpSender(HttpSender.TIMEOUT);
    HttpServer server;
    private final AtomicLong now = new AtomicLong();

    @BeforeEach
    final void serve() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            requests.add(new Request(
                    URLDecoder.decode(exchange.getRequestURI().toString(), UTF_8),
                    exchange.getRequestHeaders(),
                    now.get()));
            replies.remove().handle(exchange);
        });
        server.start();
        String address = "http://127.0.0.1:" + server.getAddress().getPort();
        variables.putAll(Map.of(
                "ML_MUSICBRAINZ_URL",
                address,
                "ML_DISCOGS_URL",
                address + "/",
                "ML_ARCHIVE_URL",
                address,
                "ML_CONTACT",
                "me@example.org",
                "ML_DISCOGS_TOKEN",
                TOKEN));
    }

    @AfterEach
    final void stop() {
        server.stop(0);
    }

    /** Takes JSON in which ' stands for ". */
    final void reply(String body) {
        reply(200, body);
    }

    final void reply(int status, String body, String... headers) {
        replies.add(exchange -> {
            for (int at = 0; at < headers.length; at += 2) {
                exchange.getResponseHeaders().add(headers[at], headers[at + 1]);
            }
            exchange.sendResponseHeaders(status, 0);
            try (OutputStream out = exchange.getResponseBody()) {
                out.write(body.replace('\'', '"').getBytes(UTF_8));
            }
        });
    }

    final List<String> targets() {
        return requests.stream().map(Request::target).toList();
    }

    final List<Long> seconds() {
        return requests.stream().map(request -> request.millis() / 1000).toList();
    }

    @Override
    public String product() {
        return "ml/9.9";
    }

    @Override
    public Optional<String> variable(String name) {
        return Optional.ofNullable(variables.get(name));
    }

    @Override
    public void note(String text) {
        notes.add(text);
    }

    @Override
    public long millis() {
        return now.get();
    }

    @Override
    public void sleep(long millis) {
        now.addAndGet(millis);
    }
}
