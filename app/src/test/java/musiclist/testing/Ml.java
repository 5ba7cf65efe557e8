package musiclist.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.ToIntBiFunction;
import musiclist.Main;
import musiclist.base.text.FileNames;
import musiclist.command.setup.SetupCommands;
import musiclist.shell.Command;
import musiclist.shell.Group;
import musiclist.shell.Interrupts;
import musiclist.shell.ProcessEnvironment;
import musiclist.shell.Shell;
import musiclist.shell.output.Tty;

/** Runs ml within the test's JVM, with a library and a state folder of its own. */
public final class Ml {
    /** How a run ended. The paths in its messages have {@code /} on Windows too. */
    public record Result(int status, String out, String err) {
        public List<String> lines() {
            return out.lines().toList();
        }

        public JsonNode json() {
            try {
                return new ObjectMapper().readTree(out);
            } catch (IOException e) {
                throw new AssertionError("not JSON: " + out, e);
            }
        }
    }

    private final Path folder;
    private final ToIntBiFunction<List<String>, ProcessEnvironment> program;
    private final Map<String, String> environment = new HashMap<>();
    private final SettableClock clock = new SettableClock();
    private final Interrupts interrupts = new Interrupts(() -> {
        throw new AssertionError("Ctrl-C ended the process");
    });
    private Path currentFolder;
    private Tty tty = Tty.NONE;

    /** Runs the whole program in an empty folder, which is also the current one and the user's home. */
    public Ml(Path folder) {
        this(folder, Main::run);
    }

    /** Runs the shell with only these commands. */
    public Ml(Path folder, Command... commands) {
        this(
                folder,
                (arguments, around) -> new Shell(
                                around,
                                List.of(Group.of("Commands", commands), SetupCommands.group()),
                                new NoAddedCommands(),
                                Optional::empty)
                        .run(arguments));
    }

    private Ml(Path folder, ToIntBiFunction<List<String>, ProcessEnvironment> program) {
        this.folder = unchecked(folder::toRealPath);
        this.program = program;
        currentFolder = this.folder;
        environment.put("HOME", this.folder.toString());
        environment.put("NO_COLOR", "1");
        unchecked(() -> Files.createDirectories(root()));
    }

    public Path folder() {
        return folder;
    }

    public Path root() {
        return folder.resolve("music");
    }

    public Path home() {
        return folder.resolve("home");
    }

    /** Returns a path below the root, having made the folders above it. Skips the test where no file can have that name. */
    public Path path(String name) {
        Needs.fileName(name);
        Path path = FileNames.resolve(root(), name).normalize();
        unchecked(() -> Files.createDirectories(path.getParent()));
        return path;
    }

    /** Makes folders below the root. */
    public Ml folders(String... names) {
        for (String name : names) {
            Path path = path(name);
            unchecked(() -> Files.createDirectories(path));
        }
        return this;
    }

    public Path write(String name, String text) {
        return write(name, text.getBytes(UTF_8));
    }

    public Path write(String name, byte[] content) {
        Path file = path(name);
        return unchecked(() -> Files.write(file, content));
    }

    public String read(String name) {
        return unchecked(() -> Files.readString(FileNames.resolve(root(), name)));
    }

    public Ml cd(Path next) {
        currentFolder = next;
        return this;
    }

    public Ml env(String name, String value) {
        environment.put(name, value);
        return this;
    }

    /** Stops the clock at a moment, in UTC. Until then it runs. */
    public Ml at(Instant moment) {
        clock.stopped = moment;
        return this;
    }

    /** Makes later runs believe in a terminal of this width, with a user who gives these answers in turn. */
    public FakeTty onTerminal(int width, String... answers) {
        FakeTty fake = new FakeTty(width, answers);
        tty = fake;
        return fake;
    }

    /** Presses Ctrl-C, from any thread, while a command runs. */
    public void interrupt() {
        interrupts.press();
    }

    /** Runs one command and expects it to succeed. */
    public Result run(String... arguments) {
        return run(0, arguments);
    }

    public Result run(int status, String... arguments) {
        return expect(status, String.join(" ", arguments), start(InputStream.nullInputStream(), arguments));
    }

    /** Runs one command with {@code --json} and expects it to succeed. */
    public JsonNode json(String... arguments) {
        String[] all = Arrays.copyOf(arguments, arguments.length + 1);
        all[arguments.length] = "--json";
        return run(all).json();
    }

    /** Runs lines as a piped script and expects it to succeed. */
    public Result script(String... lines) {
        return script(0, lines);
    }

    public Result script(int status, String... lines) {
        String text = String.join("\n", lines);
        return expect(status, text, start(new ByteArrayInputStream(FileNames.toBytes(text))));
    }

    /** Runs with any standard input, and expects nothing. */
    public Result start(InputStream in, String... arguments) {
        return start(in, new ByteArrayOutputStream(), arguments);
    }

    /** Runs with any standard input and output, and expects nothing. */
    public Result start(InputStream in, OutputStream out, String... arguments) {
        return start(in, out, new ByteArrayOutputStream(), arguments);
    }

    /** Runs lines as one script, and returns what a screen would show: each after a prompt, then all that it printed. */
    public String transcript(List<String> lines) {
        ByteArrayOutputStream screen = new ByteArrayOutputStream();
        Iterator<String> typing = lines.iterator();
        InputStream keyboard = new InputStream() {
            @Override
            public int read() {
                throw new UnsupportedOperationException("a script is read through a buffer");
            }

            @Override
            public int read(byte[] buffer, int offset, int length) {
                if (!typing.hasNext()) {
                    return -1;
                }
                byte[] line = (typing.next() + "\n").getBytes(UTF_8);
                screen.writeBytes("ml> ".getBytes(UTF_8));
                screen.writeBytes(line);
                System.arraycopy(line, 0, buffer, offset, line.length);
                return line.length;
            }
        };
        return start(keyboard, screen, screen).out();
    }

    private Result start(InputStream in, OutputStream out, ByteArrayOutputStream err, String... arguments) {
        ProcessEnvironment process = new ProcessEnvironment(
                in, out, err, Map.copyOf(environment), currentFolder, home(), bundledPlugins(), clock, tty, interrupts);
        int status = program.applyAsInt(List.of(arguments), process);
        return new Result(
                status,
                out instanceof ByteArrayOutputStream kept ? kept.toString(UTF_8) : "",
                Slashes.forwardInWholePaths(err.toString(UTF_8)));
    }

    private static Path bundledPlugins() {
        String dist = System.getProperty("ml.dist");
        return (dist == null ? Path.of("../plugins/target/bundled") : Path.of(dist, "plugins"))
                .toAbsolutePath()
                .normalize();
    }

    private static Result expect(int status, String typed, Result result) {
        assertThat(result.status())
                .as("status of '%s', which said: %s", typed, result.err())
                .isEqualTo(status);
        assertThat(result.err()).as("messages of '%s'", typed).doesNotContain("a fault of its own");
        return result;
    }

    private static <T> T unchecked(Callable<T> action) {
        try {
            return action.call();
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }

    private static final class SettableClock extends Clock {
        private volatile Instant stopped;

        @Override
        public Instant instant() {
            return stopped == null ? Instant.now() : stopped;
        }

        @Override
        public ZoneId getZone() {
            return ZoneOffset.UTC;
        }

        @Override
        public Clock withZone(ZoneId zone) {
            return Clock.fixed(instant(), zone);
        }
    }
}
