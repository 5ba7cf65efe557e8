package musiclist.command.trade;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import musiclist.base.text.Counts;
import musiclist.base.text.FileNames;
import musiclist.command.ChangePlan;
import musiclist.command.Question;
import musiclist.folder.transfer.AlbumTransfer;
import musiclist.folder.transfer.TransferRunner;
import musiclist.search.Library;
import musiclist.shell.Call;
import musiclist.shell.output.JsonWriter;
import musiclist.shell.output.Output;
import musiclist.shell.syntax.Option;
import musiclist.work.importing.Arrival;
import musiclist.work.importing.ExaminedShow;
import musiclist.work.importing.ImportRequest;
import musiclist.work.importing.ImportStatus;
import musiclist.work.importing.Intactness;

/** An import that is planned: its preview, its question, the writing, and the report of what was done. */
final class ImportPlan implements ChangePlan {
    private final Call call;
    private final ImportRequest request;
    private final Library mine;
    private final List<Arrival> arrivals;
    private final TransferRunner runner;
    private final Set<String> filled = new HashSet<>();
    private boolean previewed;

    ImportPlan(Call call, ImportRequest request, Library mine, List<Arrival> arrivals, TransferRunner runner) {
        this.call = call;
        this.request = request;
        this.mine = mine;
        this.arrivals = arrivals;
        this.runner = runner;
    }

    List<AlbumTransfer> transfers() {
        return arrivals.stream().map(Arrival::transfer).filter(Objects::nonNull).toList();
    }

    @Override
    public boolean isEmpty() {
        return transfers().isEmpty();
    }

    @Override
    public void preview(Output out) {
        previewed = true;
        arrivals.forEach(arrival -> print(out, arrival, arrival.isMoved() ? "Moves to" : "Goes to"));
        out.paragraph(counts("to import"));
    }

    @Override
    public Optional<Question> question() {
        List<String> lines = arrivals.stream()
                .map(arrival -> name(arrival) + ": "
                        + (arrival.transfer() == null ? arrival.detail() : "goes to " + shownTarget(arrival)))
                .toList();
        return Optional.of(Question.required("import " + Counts.of(transfers().size(), "show"), lines));
    }

    /** Prints what is done and what is not, if the run stops half way. */
    @Override
    public void write() {
        try {
            runner.run(
                    "import " + Counts.of(transfers().size(), "show") + " to "
                            + request.disk().name(),
                    transfers(),
                    done -> filled.add(FileNames.rawOf(done.target())),
                    call.monitor());
        } catch (RuntimeException e) {
            if (call.arguments().has(Option.JSON)) {
                printJson(call.out().json(), true);
            } else {
                arrivals.forEach(arrival -> call.out().paragraph(name(arrival) + ": " + outcome(arrival)));
            }
            throw e;
        }
    }

    @Override
    public void report(Output out) {
        if (!previewed) {
            arrivals.forEach(arrival -> print(out, arrival, arrival.isMoved() ? "Moved to" : "Copied to"));
        }
        out.paragraph(counts("imported") + " \"undo\" takes it back.");
        if (request.move() && arrivals.stream().anyMatch(Arrival::isInArchive)) {
            out.paragraph("An archive is never removed, even with --move.");
        }
    }

    @Override
    public void reportUnchanged(Output out) {
        arrivals.forEach(arrival -> print(out, arrival, ""));
        out.paragraph("Nothing to import: " + counts(""));
    }

    @Override
    public void printJson(JsonWriter json, boolean written) {
        json.beginArray();
        for (Arrival arrival : arrivals) {
            ExaminedShow show = arrival.show();
            json.beginObject()
                    .field("from", arrival.from())
                    .field("path", arrival.path())
                    .field("status", arrival.status().label())
                    .field("detail", detail(arrival, written))
                    .field(
                            "otherSources",
                            show == null
                                    ? List.of()
                                    : show.otherSources().stream()
                                            .map(album -> FileNames.displayPath(mine.path(album)))
                                            .toList())
                    .field("artist", show == null ? null : show.artist())
                    .field("date", show == null ? null : show.summary().date())
                    .field("proven", show != null && show.intactness().state() == Intactness.State.PROVEN)
                    .field("written", isWritten(arrival))
                    .endObject();
        }
        json.endArray();
    }

    private String detail(Arrival arrival, boolean tried) {
        if (arrival.transfer() == null) {
            return arrival.detail();
        }
        List<String> parts = new ArrayList<>();
        if (tried && !isWritten(arrival)) {
            parts.add("not imported, because the run stopped");
        }
        parts.add("intact: " + ImportText.intactness(requireNonNull(arrival.show())));
        parts.addAll(arrival.notes());
        if (request.move() && arrival.isInArchive()) {
            parts.add("the archive is not removed");
        }
        return String.join("; ", parts);
    }

    private String outcome(Arrival arrival) {
        if (arrival.transfer() == null) {
            return arrival.detail();
        }
        return isWritten(arrival) ? "imported to " + shownTarget(arrival) : "not imported";
    }

    private boolean isWritten(Arrival arrival) {
        return arrival.transfer() != null && filled.contains(arrival.path());
    }

    private void print(Output out, Arrival arrival, String verb) {
        out.heading(name(arrival));
        AlbumTransfer transfer = arrival.transfer();
        out.table(
                transfer != null
                        ? ImportText.table(arrival, mine, verb, transfer.folder())
                        : ImportText.table(
                                arrival,
                                mine,
                                arrival.status() == ImportStatus.DAMAGED ? "Damaged" : "Left out",
                                arrival.detail()));
    }

    private String name(Arrival arrival) {
        Path path = FileNames.pathOf(arrival.from());
        return path.startsWith(call.currentFolder()) && !path.equals(call.currentFolder())
                ? FileNames.below(call.currentFolder(), path)
                : FileNames.displayPath(arrival.from());
    }

    private static String shownTarget(Arrival arrival) {
        return FileNames.displayPath(requireNonNull(arrival.path()));
    }

    /** Returns "2 to import, 1 damaged." */
    private String counts(String imported) {
        Map<ImportStatus, Integer> counts = new EnumMap<>(ImportStatus.class);
        arrivals.forEach(arrival -> counts.merge(arrival.status(), 1, Integer::sum));
        return counts.entrySet().stream()
                .map(count -> count.getValue() + " "
                        + switch (count.getKey()) {
                            case IMPORTED -> imported;
                            case HAVE -> "that you have";
                            case DAMAGED -> "damaged";
                            case UNKNOWN -> "unknown";
                            case EXISTS -> "whose place is taken";
                        })
                .collect(Collectors.joining(", ", "", "."));
    }
}
