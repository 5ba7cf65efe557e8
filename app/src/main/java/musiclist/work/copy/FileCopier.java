package musiclist.work.copy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import musiclist.base.ffmpeg.Ffmpeg;
import musiclist.base.files.NewFile;
import musiclist.base.report.Failure;
import musiclist.base.report.Monitor;
import musiclist.folder.destination.Destination;
import musiclist.folder.destination.DestinationGuard;
import musiclist.folder.sharing.SourceDisks;
import musiclist.work.copy.CopyResult.Status;
import musiclist.work.copy.convert.Conversion;
import musiclist.work.copy.convert.OutputFile;

/** Carries out jobs, on any thread. A file that fails does not stop the others, unless a disk is full or gone. */
final class FileCopier {
    private static final String DIFFERENT = "a different file of that name is there, and stays";

    private final Destination destination;
    private final SourceDisks sources;
    private final Conversion.Tools tools;
    private final boolean dryRun;
    private final Monitor monitor;

    FileCopier(Destination destination, SourceDisks sources, Conversion.Tools tools, boolean dryRun, Monitor monitor) {
        this.destination = destination;
        this.sources = sources;
        this.tools = tools;
        this.dryRun = dryRun;
        this.monitor = monitor;
    }

    /** Calls the tick repeatedly while it works. */
    List<CopyResult> run(CopyJob job, Runnable tick) {
        List<CopyResult> results = attempt(job, tick);
        if (!results.stream().allMatch(result -> result.status().succeeded())) {
            destination.guard().requireThere();
            sources.requireAll();
        }
        return results;
    }

    private List<CopyResult> attempt(CopyJob job, Runnable tick) {
        if (job.fault() != null) {
            return job.all(Status.FAILED, job.fault());
        }
        try {
            return job.conversion() == null
                    ? List.of(copy(job, job.items().get(0), tick))
                    : convert(job, new Conversion(job.conversion(), tools, monitor), tick);
        } catch (Ffmpeg.ReportedError e) {
            return job.all(Status.FAILED, "ffmpeg gave up: " + e.getMessage());
        } catch (IOException e) {
            return job.all(Status.FAILED, Failure.reason(e));
        }
    }

    private CopyResult copy(CopyJob job, OutputFile item, Runnable tick) throws IOException {
        Path target = destination.reach(item);
        if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
            return isFile(target) && NewFile.same(job.source(), target, tick)
                    ? job.result(item, Status.PRESENT, null)
                    : job.result(item, Status.DIFFERENT, DIFFERENT);
        }
        return dryRun ? job.result(item, Status.COPIED, null) : place(job, item, job.source(), Status.COPIED, tick);
    }

    private List<CopyResult> convert(CopyJob job, Conversion conversion, Runnable tick) throws IOException {
        List<CopyResult> results = new ArrayList<>();
        List<OutputFile> wanted = new ArrayList<>();
        for (OutputFile item : job.items()) {
            Path target = destination.reach(item);
            if (!Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
                wanted.add(item);
            } else if (isFile(target) && conversion.isResult(item, target)) {
                results.add(new CopyResult(job.source(), item.target(), Status.PRESENT, Files.size(target), null));
            } else {
                results.add(job.result(item, Status.DIFFERENT, DIFFERENT));
            }
        }
        if (dryRun || wanted.isEmpty()) {
            wanted.forEach(item -> results.add(job.result(item, Status.CONVERTED, null)));
            return results;
        }
        conversion.run(wanted, tick, (item, file) -> results.add(place(job, item, file, Status.CONVERTED, tick)));
        return results;
    }

    private CopyResult place(CopyJob job, OutputFile item, Path content, Status status, Runnable tick)
            throws IOException {
        DestinationGuard guard = destination.guard();
        guard.requireThere();
        Path target = destination.reach(item);
        long bytes = Files.size(content);
        try {
            NewFile.copy(content, target, Files.getLastModifiedTime(job.source()), () -> {
                guard.requireThere();
                tick.run();
            });
            return new CopyResult(job.source(), item.target(), status, bytes, null);
        } catch (IOException e) {
            guard.requireThere();
            destination.stopIfFull(bytes, e);
            return job.result(item, Status.FAILED, Failure.reason(e));
        } finally {
            guard.requireThereAfter(target);
        }
    }

    private static boolean isFile(Path target) {
        return Files.isRegularFile(target, LinkOption.NOFOLLOW_LINKS);
    }
}
