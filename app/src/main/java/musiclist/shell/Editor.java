package musiclist.shell;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import musiclist.base.platform.OperatingSystem;
import musiclist.base.platform.SystemPrograms;
import musiclist.base.report.Failure;

/** The user's text editor, named by {@code VISUAL} or {@code EDITOR}. */
final class Editor {

    /** The statuses by which sh and cmd.exe say so. */
    private static final Set<Integer> NOT_FOUND = Set.of(127, 9009);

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
            if (NOT_FOUND.contains(status)) {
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
        return named.orElseGet(() -> SystemPrograms.editor(OperatingSystem.current()));
    }

    private ProcessBuilder prepare(String editor, Path file) {
        EditorLine line = EditorLine.of(OperatingSystem.current(), editor, file, process.environment());
        ProcessBuilder builder = process.forUser(new ProcessBuilder(line.command()));
        builder.environment().putAll(line.variables());
        return builder;
    }
}
