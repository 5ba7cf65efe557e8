package musiclist.safety;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.locks.LockSupport;
import musiclist.testing.Installation;
import musiclist.testing.Programs;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** Starts the packaged program on the library and state folder of the test, and ends what is left of it afterwards. */
abstract class ProcessFixture extends ShelfFixture {
    private final List<Process> started = new ArrayList<>();

    /** The launcher makes its archive at the first start, which must not be the one that is killed or limited. */
    @BeforeAll
    static void startOnce(@TempDir Path folder) {
        Programs.run(folder, "env", "ML_HOME=" + folder, launcher(), "version");
    }

    @AfterEach
    final void endProcesses() {
        started.forEach(process -> process.destroyForcibly().onExit().join());
    }

    static String launcher() {
        return Installation.packaged().resolve("bin/ml").toString();
    }

    /** Starts ml behind a command such as prlimit, with both its outputs in one stream. */
    final Process start(List<String> wrapper, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(wrapper);
        command.add(launcher());
        command.addAll(List.of(arguments));
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(ml.folder().toFile()).redirectErrorStream(true);
        builder.environment().put("ML_HOME", ml.home().toString());
        builder.environment().put("ML_JAVA_OPTS", "-XX:TieredStopAtLevel=1");
        Process process = builder.start();
        started.add(process);
        return process;
    }

    final Process start(String... arguments) throws IOException {
        return start(List.of(), arguments);
    }

    /** Returns all that the process says, and expects it to end with this status. */
    static String finish(int status, Process process) throws IOException {
        String said = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.onExit().join().exitValue()).as(said).isEqualTo(status);
        assertThat(said).doesNotContain("a fault of its own");
        return said;
    }

    /** Waits until something holds or the process has ended. */
    static void await(Process process, Callable<Boolean> condition) throws Exception {
        while (process.isAlive() && !condition.call()) {
            LockSupport.parkNanos(200_000);
        }
    }
}
