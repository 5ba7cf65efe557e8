package musiclist.plugin;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import musiclist.api.ExportRequest;
import musiclist.api.ListExporter;
import musiclist.api.MusicList;
import musiclist.api.Setting;
import musiclist.base.report.Cancelled;
import musiclist.base.report.Monitor;

/**
 * A user's exporter with the properties that it had when it was loaded. An export has no time limit, but Ctrl-C ends
 * it.
 */
record WatchedExporter(
        ListExporter exporter,
        Monitor monitor,
        String name,
        String description,
        List<String> extensions,
        List<Setting> settings,
        boolean binary,
        boolean needsTracks,
        boolean needsFiles)
        implements ListExporter {

    static WatchedExporter of(ListExporter exporter, Monitor monitor) {
        return new WatchedExporter(
                exporter,
                monitor,
                NullChecks.text("name()", exporter.name()),
                exporter.description(),
                NullChecks.list("extensions()", exporter.extensions()),
                NullChecks.list("settings()", exporter.settings()),
                exporter.binary(),
                exporter.needsTracks(),
                exporter.needsFiles());
    }

    @Override
    public void export(MusicList list, ExportRequest request, OutputStream out) throws IOException {
        RevocableStream revocable = new RevocableStream(out);
        try {
            Watchdog.run(Duration.ofSeconds(1), this::checkNotCancelled, () -> {
                exporter.export(list, request, revocable);
                return true;
            });
        } finally {
            revocable.revoke();
        }
    }

    private boolean checkNotCancelled() {
        if (monitor.cancelled()) {
            monitor.note("Gave up waiting for the exporter \"" + name + "\".");
            throw new Cancelled();
        }
        return true;
    }

    /**
     * The output, closed to the exporter once the export ends. An exporter that was given up on must not write later.
     */
    private static final class RevocableStream extends OutputStream {
        private OutputStream out;

        RevocableStream(OutputStream out) {
            this.out = out;
        }

        @Override
        public synchronized void write(int b) throws IOException {
            out.write(b);
        }

        @Override
        public synchronized void write(byte[] bytes, int offset, int length) throws IOException {
            out.write(bytes, offset, length);
        }

        @Override
        public synchronized void flush() throws IOException {
            out.flush();
        }

        @Override
        public synchronized void close() throws IOException {
            out.close();
        }

        synchronized void revoke() throws IOException {
            out = OutputStream.nullOutputStream();
            out.close();
        }
    }
}
