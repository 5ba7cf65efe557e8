package musiclist.work.lookup;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import musiclist.api.LookupContext;
import musiclist.api.Release;
import musiclist.api.ReleaseQuery;
import musiclist.api.ReleaseSource;
import musiclist.base.report.Cancelled;
import musiclist.base.report.Failure;
import musiclist.base.report.Monitor;
import musiclist.base.text.Counts;
import musiclist.base.text.Texts;

/** Runs a source so that Ctrl-C stops it, and turns whatever it throws into a message. */
public final class Lookup implements LookupContext {
    private static final int POLL_MILLIS = 100;

    private final ReleaseSource source;
    private final String product;
    private final Map<String, String> environment;
    private final Monitor monitor;

    public Lookup(ReleaseSource source, String product, Map<String, String> environment, Monitor monitor) {
        this.source = source;
        this.product = product;
        this.environment = environment;
        this.monitor = monitor;
    }

    /** Returns the releases that a search finds. It skips one that cannot be fetched, and stops at a second. */
    public List<Release> search(ReleaseQuery query) {
        monitor.progress("Searching", 0, 0);
        List<String> ids = ask(() -> List.copyOf(source.search(query, this))).stream()
                .limit(query.limit())
                .toList();
        List<Release> found = new ArrayList<>();
        List<Failure> failures = new ArrayList<>();
        for (int at = 0; at < ids.size() && failures.size() < 2; at++) {
            monitor.progress("Fetching", at, ids.size());
            try {
                fetch(ids.get(at)).ifPresent(found::add);
            } catch (Failure e) {
                failures.add(e);
            }
        }
        if (!failures.isEmpty()) {
            if (found.isEmpty()) {
                throw failures.get(0);
            }
            monitor.warn("only " + found.size() + " of " + Counts.of(ids.size(), "release") + " could be fetched: "
                    + failures.get(0).getMessage());
        }
        return found;
    }

    public Release release(String id) {
        return fetch(id)
                .orElseThrow(() -> new Failure(source.name() + " has no release " + Texts.quoted(id)
                        + ". If the id is another service's, name that with --source."));
    }

    @Override
    public String product() {
        return product;
    }

    @Override
    public Optional<String> variable(String name) {
        return Optional.ofNullable(environment.get(name)).map(String::strip).filter(value -> !value.isEmpty());
    }

    @Override
    public void note(String text) {
        monitor.note(text);
    }

    private Optional<Release> fetch(String id) {
        return ask(() -> requireNonNull(source.release(id, this), "release() returns null"));
    }

    /** The source has a thread of its own, which holds none of the user's files and so can be interrupted. */
    private <T> T ask(Callable<T> question) {
        FutureTask<T> answer = new FutureTask<>(question);
        Thread thread = new Thread(answer, "lookup");
        thread.setDaemon(true);
        thread.start();
        try {
            while (thread.isAlive()) {
                monitor.stopIfCancelled();
                thread.join(POLL_MILLIS);
            }
            return answer.get();
        } catch (ExecutionException e) {
            Throwable cause = requireNonNullElse(e.getCause(), e);
            throw new Failure(
                    cause instanceof IOException && cause.getMessage() != null
                            ? cause.getMessage()
                            : "the source \"" + source.name() + "\" failed: " + cause,
                    cause);
        } catch (InterruptedException e) {
            throw new Cancelled();
        } finally {
            answer.cancel(true);
        }
    }
}
