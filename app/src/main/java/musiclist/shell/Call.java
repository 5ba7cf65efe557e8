package musiclist.shell;

import java.nio.file.Path;
import java.util.Map;
import musiclist.base.report.Failure;
import musiclist.base.report.Monitor;
import musiclist.shell.output.Messages;
import musiclist.shell.output.Output;
import musiclist.shell.output.SafeText;
import musiclist.shell.syntax.Arguments;
import musiclist.shell.syntax.TypedPaths;

/** One run of a command: what was typed, and the ways to answer. */
public final class Call {
    private final Arguments arguments;
    private final ProcessEnvironment process;
    private final Output out;
    private final Messages messages;
    private int status = Status.DONE;
    private boolean endsSession;

    Call(Arguments arguments, ProcessEnvironment process, Output out, Messages messages) {
        this.arguments = arguments;
        this.process = process;
        this.out = out;
        this.messages = messages;
    }

    public Arguments arguments() {
        return arguments;
    }

    /** Returns a typed path made absolute, with {@code ~} expanded. The file need not exist. */
    public Path path(String typed) {
        return process.paths().resolve(typed);
    }

    TypedPaths paths() {
        return process.paths();
    }

    public Path currentFolder() {
        return process.folder();
    }

    public Map<String, String> environment() {
        return process.environment();
    }

    public Output out() {
        return out;
    }

    /** Returns the way to standard error, and the flag that Ctrl-C sets. */
    public Monitor monitor() {
        return messages;
    }

    /** Returns whether someone is there to answer a question. */
    public boolean interactive() {
        return process.tty().interactive();
    }

    /** Asks a question and adds {@code [y/N]}. Anything but a yes is a no, as is having nobody to ask. */
    public boolean confirm(String question) {
        String answer = ask(question + " [y/N]");
        return answer.equalsIgnoreCase("y") || answer.equalsIgnoreCase("yes");
    }

    /** Returns the answer without outer spaces, which is empty if there is nobody to ask. */
    public String ask(String question) {
        if (!interactive()) {
            return "";
        }
        yieldScreen();
        return process.tty().readLine(SafeText.line(question) + " ").strip();
    }

    /** Opens a file in the user's editor and waits. Throws a {@link Failure} if the editor does not end well. */
    public void edit(Path file) {
        yieldScreen();
        new Editor(process).open(file);
    }

    /** Makes the exit status 1 without an error message, for a command whose results already say what is wrong. */
    public void markFailed() {
        status = Status.FAILED;
    }

    void endSession() {
        endsSession = true;
    }

    boolean endsSession() {
        return endsSession;
    }

    int status() {
        return status;
    }

    private void yieldScreen() {
        messages.clearProgress();
        out.flush();
    }
}
