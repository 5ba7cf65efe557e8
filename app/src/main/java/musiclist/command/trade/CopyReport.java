package musiclist.command.trade;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import musiclist.base.text.Counts;
import musiclist.base.text.FileNames;
import musiclist.catalog.CatalogAlbum;
import musiclist.catalog.Disk;
import musiclist.command.WantList;
import musiclist.shell.Call;
import musiclist.shell.output.JsonWriter;
import musiclist.shell.output.SafeText;
import musiclist.shell.syntax.Option;
import musiclist.work.copy.CopyListener;
import musiclist.work.copy.CopyRequest;
import musiclist.work.copy.CopyResult;
import musiclist.work.copy.CopyResult.Status;
import org.jspecify.annotations.Nullable;

/** Prints the results of a copy: a line for each album as it is finished, or JSON at the end. */
final class CopyReport implements CopyListener {
    private static final int MOST_NAMED = 20;

    private final Call call;
    private final CopyRequest request;
    private final @Nullable CopyWants wants;
    private final boolean json;
    private final List<CopyResult> files = new ArrayList<>();
    private final List<Path> leftOut = new ArrayList<>();
    private final Map<Disk, Integer> offlineDisks = new LinkedHashMap<>();

    CopyReport(Call call, CopyRequest request, @Nullable CopyWants wants) {
        this.wants = wants;
        this.call = call;
        this.request = request;
        json = call.arguments().has(Option.JSON);
    }

    @Override
    public void withheld(CatalogAlbum album) {
        record(album, CopyWants.Outcome.WITHHELD);
    }

    @Override
    public void leftOut(CatalogAlbum album, Path folder, long bytes) {
        record(album, CopyWants.Outcome.NO_ROOM);
        leftOut.add(folder);
        if (request.dryRun() || leftOut.size() <= MOST_NAMED) {
            call.monitor().note("No room for " + album.label() + " (" + Counts.bytes(bytes) + ")");
        } else if (leftOut.size() == MOST_NAMED + 1) {
            call.monitor().note("No room for more albums, which --dry-run names.");
        }
    }

    @Override
    public void collided(List<CopyResult> colliding) {
        files.addAll(colliding);
        for (CopyResult file : colliding) {
            Stream.of(file.target(), "  " + FileNames.display(file.source()), "  " + file.detail())
                    .forEach(this::print);
        }
    }

    @Override
    public void offline(CatalogAlbum album, Disk disk, List<CopyResult> missing) {
        record(album, CopyWants.Outcome.OFFLINE);
        files.addAll(missing);
        offlineDisks.merge(disk, 1, Integer::sum);
    }

    @Override
    public void albumFinished(CatalogAlbum album, List<CopyResult> results) {
        files.addAll(results);
        record(
                album,
                results.stream().allMatch(file -> file.status().succeeded())
                        ? CopyWants.Outcome.THERE
                        : CopyWants.Outcome.FAILED);
        print(album.label() + ": " + counts(results));
        for (CopyResult file : results) {
            if (!file.status().succeeded()) {
                print("  " + file.target() + ": " + file.detail());
            } else if (request.dryRun() && file.status() != Status.PRESENT) {
                print("  " + file.target());
            }
        }
        call.out().flush();
    }

    /** Takes whether the copy ran to its end. */
    void finish(boolean ended) {
        List<WantList.Missing> missing = wants == null ? List.of() : wants.missing(ended);
        if (json && (ended || !files.isEmpty())) {
            printJson(missing);
        }
        List<CopyResult> tried =
                files.stream().filter(file -> file.status() != Status.COLLISION).toList();
        if (!tried.isEmpty()) {
            long bytes = tried.stream()
                    .filter(file -> file.status() == Status.COPIED || file.status() == Status.CONVERTED)
                    .mapToLong(CopyResult::bytes)
                    .sum();
            String written =
                    !request.dryRun() ? "Wrote " : request.settings() == null ? "Would write " : "Would write about ";
            print(Counts.of(tried.size(), "file") + (ended ? ": " : " so far: ") + counts(tried) + "."
                    + (bytes > 0 ? " " + written + Counts.bytes(bytes) + "." : ""));
        } else if (ended) {
            call.monitor().note("Nothing to copy.");
        }
        call.out().flush();
        offlineDisks.forEach((disk, albums) -> call.monitor()
                .note("Plug in the disk \"" + disk.name() + "\" (last seen at " + disk.shownPath() + ") for "
                        + Counts.of(albums, "album") + ", and copy again."));
        missing.forEach(line -> call.monitor().warn(line.describe()));
        if (!missing.isEmpty()
                || files.stream().anyMatch(file -> !file.status().succeeded())
                || (files.isEmpty() && !leftOut.isEmpty())) {
            call.markFailed();
        }
    }

    private void record(CatalogAlbum album, CopyWants.Outcome outcome) {
        if (wants != null) {
            wants.record(album, outcome);
        }
    }

    private void printJson(List<WantList.Missing> missing) {
        JsonWriter out =
                call.out().json().beginObject().field("to", request.to()).field("dryRun", request.dryRun());
        out.name("files").beginArray();
        for (CopyResult file : files) {
            out.beginObject()
                    .field("from", file.source())
                    .field("path", FileNames.resolve(request.to(), file.target()));
            out.field("status", file.status().label())
                    .field("bytes", file.bytes())
                    .field("detail", file.detail())
                    .endObject();
        }
        out.endArray()
                .field("leftOut", leftOut)
                .field(
                        "disksNeeded",
                        offlineDisks.keySet().stream().map(Disk::name).toList());
        out.name("missing").beginArray();
        missing.forEach(line -> out.beginObject()
                .field("line", line.line())
                .field("text", line.text())
                .field("problem", line.reason())
                .endObject());
        out.endArray().endObject();
    }

    private String counts(List<CopyResult> results) {
        Map<Status, Integer> counts = new EnumMap<>(Status.class);
        results.forEach(file -> counts.merge(file.status(), 1, Integer::sum));
        return counts.entrySet().stream()
                .map(count -> count.getValue() + " " + words(count.getKey()))
                .collect(Collectors.joining(", "));
    }

    private String words(Status status) {
        return switch (status) {
            case COPIED -> request.dryRun() ? "to copy" : "copied";
            case CONVERTED -> request.dryRun() ? "to convert" : "converted";
            case PRESENT -> "already there";
            default -> status.label();
        };
    }

    private void print(String text) {
        if (!json) {
            call.out().paragraph(SafeText.line(text));
        }
    }
}
