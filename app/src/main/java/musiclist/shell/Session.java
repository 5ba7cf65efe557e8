package musiclist.shell;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import musiclist.report.Cancelled;
import musiclist.report.Finished;
import musiclist.shell.output.Messages;
import musiclist.shell.output.Output;
import musiclist.shell.output.OutputLost;
import musiclist.shell.syntax.Arguments;
import musiclist.shell.syntax.Option;

/** Runs one command after another: gives each its streams, watches for Ctrl-C, and reports how it ended. */
final class Session {
    private final Surroundings surroundings;
    private final boolean debug;
    private int status = Status.DONE;
    private boolean ended;
    private boolean interrupted;

    Session(Surroundings surroundings, boolean debug) {
        this.surroundings = surroundings;
        this.debug = debug;
    }

    int run(Command command, Request request) {
        status = attempt(command, request);
        return status;
    }

    private int attempt(Command command, Request request) {
        Messages messages = messages();
        Output out = new Output(surroundings.out(), surroundings.tty(), surroundings.colour(), messages);
        Interrupts.State before = surroundings.interrupts().enter(Interrupts.State.RUNNING);
        try {
            List<String> words = request.words().subList(1, request.words().size());
            Call call = new Call(Arguments.parse(command.name(), command.syntax(), words), surroundings, out, messages);
            complete(command, call);
            out.flush();
            ended = call.endsSession();
            return call.status();
        } catch (IOException | RuntimeException | LinkageError | VirtualMachineError e) {
            return Errors.report(cause(e, out), messages, debug || request.debug());
        } finally {
            messages.clearProgress();
            interrupted = surroundings.interrupts().enter(before) == Interrupts.State.CANCELLED;
        }
    }

    /** A command that ends early has changed nothing, which as JSON is an empty list of changes. */
    private static void complete(Command command, Call call) throws IOException {
        try {
            command.run(call);
        } catch (Finished early) {
            call.out().flush();
            call.monitor().note(String.valueOf(early.getMessage()));
            if (call.arguments().has(Option.JSON)) {
                call.out().json().beginArray().endArray();
            }
        }
    }

    int report(Exception error) {
        status = Errors.report(error, messages(), debug);
        return status;
    }

    Messages messages() {
        return new Messages(
                surroundings.err(),
                surroundings.tty(),
                !surroundings.dumbTerminal(),
                surroundings.colour(),
                surroundings.interrupts()::cancelled);
    }

    /** Returns whether the last command was {@code exit}. */
    boolean ended() {
        return ended;
    }

    /** Returns whether the last line succeeded without a Ctrl-C, which a command may have been too far on to heed. */
    boolean wentWell() {
        return status == Status.DONE && !interrupted;
    }

    /** Sends on what a failed command had printed, and returns the error that stopped it. */
    private static Throwable cause(Throwable thrown, Output out) {
        Optional<OutputLost> lost = out.lost();
        if (lost.isPresent()) {
            return lost.get();
        }
        try {
            out.flush();
        } catch (OutputLost | Cancelled later) {
            thrown.addSuppressed(later);
        }
        return thrown;
    }
}
