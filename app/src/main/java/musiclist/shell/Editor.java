package musiclist.shell;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import musiclist.base.files.PrintfNames;
import musiclist.base.report.Failure;

/** The user's text editor, named by {@code VISUAL} or {@code EDITOR}. */
final class Editor {
    private static final boolean WINDOWS = File.separatorChar == '\\';
    private static final int NOT_FOUND = 127;

    private final ProcessEnvironment process;

    Editor(ProcessEnvironment process) {
        this.process = process;
    }

    void open(Path file) {
        String editor = choose();
        Interrupts.State before = process.interrupts().enter(Interrupts.State.IGNORED);
        try {
            Process child = prepare(editor, file).start();
            child.getOutputStream().close();
            int status = child.onExit().join().exitValue();
            if (status == NOT_FOUND) {
                throw new Failure("the editor \"" + editor + "\" was not found. Set EDITOR to one that is installed.");
            }
            if (status != 0) {
                throw new Failure("the editor \"" + editor + "\" ended with status " + status);
            }
        } catch (IOException e) {
            throw Failure.of("start the editor \"" + editor + "\"", e);
        } finally {
            process.interrupts().enter(before);
        }
    }

    private String choose() {
        Optional<String> named = process.variable("VISUAL").or(() -> process.variable("EDITOR"));
        if (named.isEmpty() && !process.tty().interactive()) {
            throw new Failure("there is no terminal for an editor, and EDITOR is not set");
        }
        return named.orElseGet(
                () -> WINDOWS ? "notepad" : Files.isExecutable(Path.of("/usr/bin/nano")) ? "nano" : "vi");
    }

    private ProcessBuilder prepare(String editor, Path file) {
        // The variable may hold arguments, so a shell reads it. The file's name never becomes part of that script.
        ProcessBuilder builder = process.forUser(
                WINDOWS
                        ? new ProcessBuilder("cmd", "/c", editor + " \"%ML_FILE%\"")
                        : new ProcessBuilder("/bin/sh", "-c", editor + " \"$(printf %b \"$ML_FILE\")\""));
        builder.environment().put("ML_FILE", WINDOWS ? file.toString() : PrintfNames.escape(file));
        return builder;
    }
}
