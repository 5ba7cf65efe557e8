package musiclist.base.ffmpeg;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import musiclist.base.files.SearchPath;
import musiclist.base.platform.BusyFiles;
import musiclist.base.report.Monitor;
import musiclist.base.text.FileNames;

/** The ffmpeg on the user's PATH. No shell is involved, and any thread may run it. */
public final class Ffmpeg {
    public static final String HOW_TO_GET =
            "install ffmpeg (apt install ffmpeg, brew install ffmpeg or winget install ffmpeg)";

    private static final int CTRL_C_ON_WINDOWS = 0xC000013A;

    /** The statuses of a program that could not be loaded, was killed, or ended on a signal. */
    private static final Set<Integer> ABNORMAL_STATUSES = Set.of(126, 127, 130, 137, 255, CTRL_C_ON_WINDOWS);

    /** The statuses after Ctrl-C, before and after ffmpeg has begun to listen for it. */
    private static final Set<Integer> INTERRUPTED_STATUSES = Set.of(130, 255, CTRL_C_ON_WINDOWS);

    private static final int POLLS_FOR_CTRL_C = 10;

    /** ffmpeg passes over a damaged part of Matroska and still ends with status 0. */
    private static final Pattern SKIPPED_DAMAGE =
            Pattern.compile("EBML number|exceeds containing master element|^Invalid length");

    private static final int LONGEST_ERROR = 4096;
    private static final long POLL_MILLIS = 50;

    private final Path program;

    /** ffmpeg ran and reported an error. The message is the first line of that report. */
    public static final class ReportedError extends IOException {
        private ReportedError(String error) {
            super(error);
        }
    }

    private Ffmpeg(Path program) {
        this.program = program;
    }

    public static Optional<Ffmpeg> find(Map<String, String> environment) {
        return SearchPath.find("ffmpeg", environment).map(Ffmpeg::new);
    }

    /**
     * Runs it on one file, stopping at the first error or failed checksum, and copies its standard output.
     *
     * @param output the arguments that follow the input, ending with {@code pipe:1} or a {@code file:} name
     */
    public void run(Path input, List<String> output, OutputStream out, Monitor monitor) throws IOException {
        run(FfmpegInput.whole(input), output, out, monitor);
    }

    /** Does the same for a part of a file, or with options for reading it. */
    public void run(FfmpegInput source, List<String> output, OutputStream out, Monitor monitor) throws IOException {
        Path input = source.file();
        Path scratch = Files.createTempDirectory("ml-ffmpeg");
        Path link = scratch.resolve("input");
        Path errors = scratch.resolve("complaints");
        try {
            // Java cannot hand a program a name that is not UTF-8.
            Path named = FileNames.hasEscapes(FileNames.rawOf(input))
                    ? Files.createSymbolicLink(link, input.toAbsolutePath())
                    : input.toAbsolutePath();
            List<String> command = new ArrayList<>(List.of(program.toString(), "-nostdin", "-v", "error", "-xerror"));
            // With several threads, it drops what they have decoded when it meets an error.
            command.addAll(List.of("-threads", "1"));
            // Only for the audio, since a flaw in a tag or picture would else end the run.
            command.addAll(List.of("-err_detect:a", "crccheck+explode"));
            command.addAll(source.arguments(named));
            command.addAll(output);
            int status = copy(
                    new ProcessBuilder(command).redirectError(errors.toFile()).start(), out, monitor);
            if (INTERRUPTED_STATUSES.contains(status)) {
                awaitCtrlC(monitor);
            }
            monitor.stopIfCancelled();
            String error = firstLine(errors).replace(source.address(named) + ": ", "");
            if (status != 0 || SKIPPED_DAMAGE.matcher(error).find()) {
                throw error.isEmpty() || ABNORMAL_STATUSES.contains(status)
                        ? new IOException("ffmpeg ended with status " + status
                                + (error.isEmpty()
                                        ? " and gave no reason"
                                                + (status == 1 ? ", as it does for a file that is cut short" : "")
                                        : ": " + error))
                        : new ReportedError(error);
            }
        } finally {
            for (Path file : List.of(link, errors, scratch)) {
                BusyFiles.delete(file);
            }
        }
    }

    /** Returns whether a file holds more than one audio track. ml reads only the first. */
    public boolean findsSecondAudioTrack(Path file, Monitor monitor) throws IOException {
        try {
            run(
                    file,
                    List.of("-map", "0:a:1", "-c", "copy", "-t", "0", "-f", "null", "pipe:1"),
                    OutputStream.nullOutputStream(),
                    monitor);
            return true;
        } catch (ReportedError noSuchTrack) {
            return false;
        }
    }

    private static int copy(Process process, OutputStream out, Monitor monitor) throws IOException {
        Thread watcher = new Thread(() -> endIfCancelled(process, monitor), "ml-ffmpeg");
        watcher.setDaemon(true);
        watcher.start();
        try (InputStream in = process.getInputStream()) {
            process.getOutputStream().close();
            in.transferTo(out);
            return process.onExit().join().exitValue();
        } catch (IOException e) {
            monitor.stopIfCancelled();
            throw e;
        } finally {
            process.destroyForcibly();
        }
    }

    /** A terminal sends Ctrl-C to ffmpeg too, which may end before ml has heard of it. */
    private static void awaitCtrlC(Monitor monitor) {
        for (int poll = 0; poll < POLLS_FOR_CTRL_C && !monitor.cancelled(); poll++) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
        }
    }

    private static void endIfCancelled(Process process, Monitor monitor) {
        try {
            while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                if (monitor.cancelled()) {
                    process.destroyForcibly();
                }
            }
        } catch (InterruptedException e) {
            process.destroyForcibly();
        }
    }

    private static String firstLine(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            String text = new String(in.readNBytes(LONGEST_ERROR), UTF_8);
            return text.strip().lines().findFirst().orElse("").replaceFirst("^(\\[[^]]* @ [^]]*] )+", "");
        }
    }
}
