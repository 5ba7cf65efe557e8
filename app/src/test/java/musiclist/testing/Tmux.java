package musiclist.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A real terminal with a shell in it, on a tmux server of its own. The launcher is on its path as {@code ml}. */
public final class Tmux implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(90);
    private static final long POLL_NANOS = 40_000_000;

    private final Path folder;

    /** Opens 80 columns and 24 rows. The folder is the current one and the user's home, as with {@link Ml}. */
    public Tmux(Path folder) {
        this(folder, 80, 24);
    }

    public Tmux(Path folder, int columns, int rows) {
        Programs.require("tmux");
        this.folder = folder;
        tmux(
                "new-session",
                "-d",
                "-x",
                columns,
                "-y",
                rows,
                "-c",
                folder,
                "env",
                "-u",
                "NO_COLOR",
                "-u",
                "ENV",
                "-u",
                "VISUAL",
                "PS1=$ ",
                "TERM=screen",
                "HOME=" + folder,
                "ML_HOME=" + folder.resolve("home"),
                "JAVA_HOME=" + System.getProperty("java.home"),
                "PATH=" + Installation.packaged().resolve("bin") + ":" + System.getenv("PATH"),
                "sh");
        awaitLastLine("$");
    }

    /** Starts ml's console and waits for its prompt. */
    public Tmux console() {
        return enter("ml").awaitPrompt();
    }

    public Tmux type(String text) {
        // tmux takes a semicolon at the end of an argument for the end of its command.
        tmux("send-keys", "-l", "--", text.endsWith(";") ? text.substring(0, text.length() - 1) + "\\;" : text);
        return this;
    }

    /** Presses a key by tmux's name for it: {@code Tab}, {@code C-c}, {@code Up}. */
    public Tmux press(String key) {
        tmux("send-keys", key);
        return this;
    }

    public Tmux enter(String line) {
        return type(line).press("Enter");
    }

    public Tmux paste(String text) {
        tmux("set-buffer", text);
        tmux("paste-buffer", "-p");
        return this;
    }

    public Tmux resize(int columns, int rows) {
        tmux("resize-window", "-x", columns, "-y", rows);
        return this;
    }

    /** Returns what is on the screen and what has scrolled off it, without trailing blanks. */
    public String screen() {
        return tmux("capture-pane", "-p", "-S", "-").stripTrailing();
    }

    /** Returns the screen with its colour codes. */
    public String styledScreen() {
        return tmux("capture-pane", "-p", "-e", "-S", "-").stripTrailing();
    }

    public Tmux await(String text) {
        return await("'" + text + "'", screen -> screen.contains(text));
    }

    /** Waits for an empty prompt. Await something of a command's output first, or this may be the prompt before it. */
    public Tmux awaitPrompt() {
        return awaitLastLine("ml>");
    }

    public Tmux awaitLastLine(String line) {
        return await("the last line '" + line + "'", screen -> ("\n" + screen).endsWith("\n" + line));
    }

    /** Kills what runs in the terminal first: on a hang-up, a shell writes its history into a folder being deleted. */
    @Override
    public void close() {
        tmux("set-option", "-g", "remain-on-exit", "on");
        ProcessHandle.of(Long.parseLong(
                        tmux("display-message", "-p", "#{pane_pid}").strip()))
                .ifPresent(shell -> {
                    shell.descendants().forEach(ProcessHandle::destroyForcibly);
                    shell.destroyForcibly();
                });
        tmux("kill-server");
    }

    private Tmux await(String what, Predicate<String> reached) {
        Instant limit = Instant.now().plus(PATIENCE);
        for (String screen = screen(); !reached.test(screen); screen = screen()) {
            assertThat(Instant.now())
                    .as("waiting for %s on this screen:%n%s", what, screen)
                    .isBefore(limit);
            LockSupport.parkNanos(POLL_NANOS);
        }
        return this;
    }

    private String tmux(Object... arguments) {
        Stream<Object> own = Stream.of("-u", "-f", "/dev/null", "-S", folder.resolve(".tmux"));
        return Programs.run(
                folder, "tmux", Stream.concat(own, Arrays.stream(arguments)).toArray());
    }
}
