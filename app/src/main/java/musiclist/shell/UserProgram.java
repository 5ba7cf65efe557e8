package musiclist.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import musiclist.base.files.SearchPath;
import musiclist.base.report.Cancelled;
import musiclist.base.report.Failure;
import musiclist.base.text.FileNames;
import musiclist.base.text.WindowsPaths;

/**
 * A program that is started with one file or folder, without a shell.
 *
 * @param label what messages call it, such as {@code the player "mpv"}
 * @param command its absolute path and its first arguments
 */
record UserProgram(ProcessEnvironment process, String label, List<String> command) {
    /** How long a program that runs by itself is watched for a failure. */
    private static final long WATCHED_MILLIS = 1500;

    private static final int LONGEST_COMPLAINT = 4096;

    /** Hands it the terminal until it ends. Ctrl-C is for the program, and ml stops only if that does. */
    void run(Path file, boolean mayPrint) {
        ProcessBuilder builder = process.forUser(new ProcessBuilder(commandFor(file)));
        Interrupts.State before = process.interrupts().enter(Interrupts.State.IGNORED);
        try {
            Process child = (mayPrint ? builder : builder.redirectOutput(Redirect.DISCARD)).start();
            child.getOutputStream().close();
            int status = child.onExit().join().exitValue();
            if (status != 0) {
                throw process.interrupts().wasIgnored() ? new Cancelled() : ended(status, "");
            }
        } catch (IOException e) {
            throw cannotStart(e);
        } finally {
            process.interrupts().enter(before);
        }
    }

    /** Lets it run by itself. It keeps none of ml's streams open, and Ctrl-C in the console does not reach it. */
    void start(Path file) {
        List<String> line = commandFor(file);
        SearchPath.find("setsid", process.environment()).ifPresent(setsid -> line.add(0, setsid.toString()));
        try {
            Path said = Files.createTempFile("ml-started", ".txt");
            try {
                watch(process.forUser(new ProcessBuilder(line)), said);
            } finally {
                // Windows cannot delete a file that the program still has open, and that is no failure.
                said.toFile().delete();
            }
        } catch (IOException e) {
            throw cannotStart(e);
        } catch (InterruptedException e) {
            throw new Cancelled();
        }
    }

    private void watch(ProcessBuilder builder, Path said) throws IOException, InterruptedException {
        Process child = builder.redirectInput(Redirect.PIPE)
                .redirectOutput(said.toFile())
                .redirectErrorStream(true)
                .start();
        child.getOutputStream().close();
        if (child.waitFor(WATCHED_MILLIS, TimeUnit.MILLISECONDS) && child.exitValue() != 0) {
            try (InputStream in = Files.newInputStream(said)) {
                in.skipNBytes(Math.max(0, Files.size(said) - LONGEST_COMPLAINT));
                String text = new String(in.readNBytes(LONGEST_COMPLAINT), UTF_8).strip();
                throw ended(child.exitValue(), text.substring(text.lastIndexOf('\n') + 1));
            }
        }
    }

    /** Java cannot hand a program a name that is not UTF-8, but a file: address has only ASCII. */
    private List<String> commandFor(Path file) {
        String raw = WindowsPaths.written(FileNames.rawOf(file));
        List<String> line = new ArrayList<>(command);
        line.add(FileNames.hasEscapes(raw) ? file.toUri().toString() : raw);
        return line;
    }

    private Failure ended(int status, String complaint) {
        return new Failure(label + " ended with status " + status + (complaint.isEmpty() ? "" : ": " + complaint));
    }

    private Failure cannotStart(IOException e) {
        IOException cause = e.getCause() instanceof IOException inner ? inner : e;
        return new Failure(
                "cannot start " + label + ": " + Failure.reason(cause).replaceFirst("^error=\\d+, ", ""), e);
    }
}
