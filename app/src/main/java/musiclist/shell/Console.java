package musiclist.shell;

import java.io.IOError;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import musiclist.base.report.Failure;
import musiclist.base.report.UsageError;
import musiclist.shell.syntax.LineSplitter;
import musiclist.shell.syntax.Proposal;
import musiclist.shell.terminal.LineEditor;
import musiclist.shell.terminal.SystemTty;
import org.springframework.shell.jline.JLineInputProvider;
import org.springframework.shell.jline.JLineShellRunner;

/** The {@code ml> } prompt, on Spring Shell's loop. */
final class Console {
    private static final String PROMPT = "ml> ";
    /** The line at which Spring Shell ends its loop. */
    private static final String LEAVE = "exit";

    private final ProcessEnvironment process;
    private final Commands commands;
    private final Dispatcher dispatcher;
    private final Session session;
    private final LineEditor editor;
    private final Deque<String> pasted = new ArrayDeque<>();

    Console(SystemTty tty, ProcessEnvironment process, Commands commands, Dispatcher dispatcher, Session session) {
        this.process = process;
        this.commands = commands;
        this.dispatcher = dispatcher;
        this.session = session;
        this.editor = new LineEditor(tty, process.home().resolve("history"), process.colour(), this::proposals);
    }

    int run(Supplier<Optional<String>> greeting) {
        process.interrupts().enter(Interrupts.State.DEAF);
        session.messages()
                .note("ml " + VersionCommand.version()
                        + ". \"help\" lists the commands, Tab completes, Ctrl-D leaves.");
        try {
            greeting.get().ifPresent(session.messages()::note);
        } catch (RuntimeException e) {
            session.report(e);
        }
        try {
            new Loop().run(new String[0]);
            return Status.DONE;
        } catch (Exception e) {
            return session.report(e);
        } catch (IOError terminalGone) {
            return Status.FAILED;
        }
    }

    /** Returns an empty line where there is nothing to run. */
    private String nextLine() {
        if (session.ended()) {
            return LEAVE;
        }
        // Like a script, pasted lines stop at a failure: a later set would act on the wrong selection.
        if (!pasted.isEmpty() && !session.wentWell()) {
            session.messages().note("The rest of the pasted lines was not run.");
            pasted.clear();
        }
        if (pasted.isEmpty()) {
            Optional<String> typed = editor.read(PROMPT);
            if (typed.isEmpty()) {
                return LEAVE;
            }
            typed.get().lines().filter(line -> !line.isBlank()).forEach(pasted::add);
        }
        return pasted.isEmpty() ? "" : checked(pasted.pop());
    }

    /** Spring Shell's loop would answer an unknown command itself, so it gets only lines that name a known one. */
    private String checked(String line) {
        try {
            return dispatcher.parse(LineSplitter.split(line)).isPresent() ? line : "";
        } catch (UsageError e) {
            session.report(e);
            return "";
        }
    }

    private List<Proposal> proposals(List<String> words) {
        try {
            return commands.proposals(words, process.paths());
        } catch (Failure | UsageError e) {
            // Such as a catalog that cannot be opened, which the command itself will report.
            return List.of();
        }
    }

    private final class Input extends JLineInputProvider {
        Input() {
            super(editor.reader());
        }

        @Override
        public String readInput() {
            return nextLine();
        }
    }

    private final class Loop extends JLineShellRunner {
        Loop() {
            super(
                    new Input(),
                    line -> dispatcher.parse(LineSplitter.split(line)).orElseThrow(),
                    dispatcher.registry());
        }

        @Override
        public void print(String remark) {
            // The loop's remarks on failed commands and on leaving only repeat what the session has said.
        }
    }
}
