package musiclist.shell;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import musiclist.base.report.Cancelled;
import musiclist.base.report.Finished;
import musiclist.shell.output.Messages;
import musiclist.shell.output.Output;
import musiclist.shell.output.OutputLostException;
import musiclist.shell.syntax.Arguments;
import musiclist.shell.syntax.Option;

/** Runs one command after another: gives each its streams, watches for Ctrl-C, and reports how it ended. */
final class Session {
    /**
     * The commands that print much and neither change nor check anything, and so may stop when their output is lost.
     * Every other command goes on to its end. An export to a file prints nothing.
     */
    private static final Set<String> ONLY_PRINT = Set.of("find", "show", "export");

    private final ProcessEnvironment process;
    private final boolean debug;
    private final boolean oneCommand;
    private int status = Status.DONE;
    private boolean ended;
    private boolean interrupted;

    Session(ProcessEnvironment process, boolean debug, boolean oneCommand) {
        this.oneCommand = oneCommand;
        this.process = process;
        this.debug = debug;
    }

    int run(Command command, Request request) {
        Messages messages = messages();
        Output out = new Output(process.out(), process.tty(), process.colour(), messages);
        // In a script, later lines act on what find selects, so it must finish there too.
        if (oneCommand && ONLY_PRINT.contains(command.name())) {
            out.stopWhenLost();
        }
        status = attempt(command, request, out, messages);
        if (reportLoss(out.lost(), messages) || reportLoss(wanted(messages.lost()), messages)) {
            status = status == Status.DONE ? Status.FAILED : status;
        }
        return status;
    }

    private int attempt(Command command, Request request, Output out, Messages messages) {
        Interrupts.State before = process.interrupts().enter(Interrupts.State.RUNNING);
        try {
            List<String> words = request.words().subList(1, request.words().size());
            Call call = new Call(Arguments.parse(command.name(), command.syntax(), words), process, out, messages);
            complete(command, call);
            ended = call.endsSession();
            return call.status();
        } catch (IOException | RuntimeException | LinkageError | VirtualMachineError e) {
            flushAfter(e, out);
            return Errors.report(e, messages, debug || request.debug());
        } finally {
            messages.clearProgress();
            interrupted = process.interrupts().enter(before) == Interrupts.State.CANCELLED;
        }
    }

    /** Whoever starts ml with standard error closed wants no messages. */
    private static Optional<OutputLostException> wanted(Optional<OutputLostException> lost) {
        return lost.isPresent() && lost.get().wasNeverOpen() ? Optional.empty() : lost;
    }

    /** A stream that its reader closed is no failure. Returns whether there was another loss. */
    private static boolean reportLoss(Optional<OutputLostException> lost, Messages messages) {
        if (lost.isEmpty() || lost.get().isClosedPipe()) {
            return false;
        }
        Errors.report(lost.get(), messages, false);
        return true;
    }

    private static void complete(Command command, Call call) throws IOException {
        try {
            runToEnd(command, call);
            call.out().flush();
        } catch (IOException | RuntimeException e) {
            // An exporter may have wrapped the error or replaced it.
            if (!call.out().stopped()) {
                throw e;
            }
        }
    }

    /** A command that ends early has changed nothing, which as JSON is an empty list of changes. */
    private static void runToEnd(Command command, Call call) throws IOException {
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
        return process.messages();
    }

    /** Returns whether the last command was {@code exit}. */
    boolean ended() {
        return ended;
    }

    /** Returns whether the last line succeeded without a Ctrl-C, which a command may have been too far on to heed. */
    boolean wentWell() {
        return status == Status.DONE && !interrupted;
    }

    /** Sends on what a failed command had printed. */
    private static void flushAfter(Throwable thrown, Output out) {
        try {
            out.flush();
        } catch (OutputLostException | Cancelled later) {
            thrown.addSuppressed(later);
        }
    }
}
