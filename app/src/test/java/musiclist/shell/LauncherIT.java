package musiclist.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import musiclist.base.text.FileNames;
import musiclist.testing.Installation;
import musiclist.testing.Needs;
import musiclist.testing.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LauncherIT {
    /** Stands in for Maven: it notes the call, waits while "hold" exists, and puts the jars where a build would. */
    private static final String MAVEN = """
            echo built >> builds; echo 'Maven chatter'
            while [ -e hold ]; do sleep 0.05; done
            [ ! -e broken ] && mkdir -p app/target/ml/lib && cp "$DIST"/lib/* app/target/ml/lib
            """;

    @TempDir
    Path folder;

    @Test
    void runsThroughLinksFromAnyFolderWithTheCommandsStatus() throws IOException {
        Needs.symbolicLinks();
        Files.createSymbolicLink(
                folder.resolve("first"), Installation.packaged().resolve("bin/ml"));
        Files.createSymbolicLink(Files.createDirectory(folder.resolve("a b")).resolve("second"), Path.of("../first"));

        assertThat(sh("'a b/second' --version; cd 'a b'; sh second nonsense; echo $?"))
                .matches("ml [0-9.]+\nerror: there is no command \"nonsense\".*\n2\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"C", "xx_XX.UTF-8"})
    void reachesAnyFileNameInAnyLocale(String locale) throws IOException {
        Needs.namesThatAreNotUtf8();
        Path latin = Files.createDirectory(FileNames.resolve(folder, "K\uDCF6ln"));
        Files.writeString(latin.resolve("Motörhead"), "one ");
        Files.writeString(FileNames.resolve(latin, "\uDCE9"), "two");

        assertThat(trial("export LC_ALL=" + locale + "; cd K*; ml cat Motörhead; ml cat \"$(printf '\\351')\""))
                .isEqualTo("one two");
    }

    @Test
    void finishesDespiteAClosedPipeAndFailsAtAFullDisk() {
        Needs.linux("/dev/full");
        assertThat(trial("{ ml rows 100000; echo $? > status; } | head -n 1 > /dev/null; cat status"))
                .isEqualTo("rows done\n0\n");
        assertThat(trial("ml help > /dev/full; echo $?"))
                .isEqualTo("error: cannot write the output: no space left on device\n1\n");
    }

    @Test
    void loadsItsClassesFromTheArchiveAndNoneForATerminal() {
        assertThat(sh("ML_JAVA_OPTS=-Xlog:class+load ml version"))
                .contains("musiclist.Main source: shared objects file")
                .doesNotContain("org.jline.terminal", "org.jline.reader");
    }

    @Test
    void twoFirstStartsShareOneArchiveAndLeaveNoRehearsal() {
        Installation.in(folder.resolve("copy"));

        assertThat(
                        sh(
                                "export XDG_CACHE_HOME=/dev/null; copy/bin/ml version & copy/bin/ml version; wait; ls copy/cache"))
                .matches("(ml [0-9.]+\n){2}\\d+\\.jdk\n\\d+\\.jsa\nlock\n");
    }

    @Test
    void runsWhereNoArchiveCanBeKept() throws IOException {
        Files.createFile(Installation.in(folder.resolve("copy")).resolve("cache"));

        assertThat(sh("XDG_CACHE_HOME=/dev/null copy/bin/ml version")).matches("ml [0-9.]+\n");
        assertThat(sh("XDG_CACHE_HOME=$PWD/mine copy/bin/ml version; ls mine/ml"))
                .matches("(?s)ml [0-9.]+\n.*\\.jsa.*");
    }

    @Test
    void saysWhenJavaIsMissingOrTooOld() throws IOException {
        program("old/bin/java", "echo 'openjdk version \"1.8.0_392\"' >&2");

        assertThat(sh("JAVA_HOME=$PWD/old ml version; echo $?"))
                .contains("needs Java 17", "1.8.0_392")
                .endsWith("\n1\n");
        assertThat(sh("JAVA_HOME=$PWD/none ml version; echo $?"))
                .contains("no Java in it")
                .endsWith("\n1\n");
        assertThat(sh("ml=$(command -v ml); JAVA_HOME= PATH=$PWD $ml; echo $?"))
                .contains("none was found")
                .endsWith("\n1\n");
    }

    @Test
    void buildsACheckoutOnceAndAgainAfterAChangeOrAFailure() throws IOException {
        Needs.linux("the program flock");
        program("tools/mvn", MAVEN);
        program("scripts/ml", Files.readString(Installation.LAUNCHER));
        sh("mkdir -p app/src/main; touch pom.xml app/pom.xml");

        // The build is held until both launchers have found it stale and ask for the lock.
        program("tools/flock", "echo asked >> asks; PATH=${PATH#*tools:} exec flock \"$@\"");
        sh("""
                touch hold asks; scripts/ml version > one & scripts/ml version > two &
                until [ "$(wc -l < asks)" -ge 2 ]; do sleep 0.05; done
                rm hold; wait; scripts/ml version > three""");
        assertThat(sh("cat builds one two three")).matches("built\n(ml [0-9.]+\n){3}");

        assertThat(sh("touch broken app/src/main/New.java; scripts/ml version; echo $?"))
                .contains("Maven chatter", "the build failed")
                .endsWith("\n1\n");
        assertThat(sh("rm broken; scripts/ml version 2> /dev/null; cat builds")).matches("ml [0-9.]+\n(built\n){3}");
    }

    @Test
    void passesShellcheck() {
        assertThat(Programs.run(
                        folder, "shellcheck", Installation.LAUNCHER, Installation.LAUNCHER.resolveSibling("install")))
                .isEmpty();
    }

    private void program(String name, String script) throws IOException {
        Needs.shell();
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        Files.writeString(file, "#!/bin/sh\n" + script);
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
    }

    private String trial(String script) {
        return sh("export ML_JAVA_OPTS='" + TrialMain.javaOptions() + "'; " + script);
    }

    /** Returns both output streams of a shell script. */
    private String sh(String script) {
        return Programs.run(
                folder,
                "env",
                "ML_HOME=" + folder.resolve("home"),
                "DIST=" + System.getProperty("ml.dist"),
                "JAVA_HOME=" + System.getProperty("java.home"),
                "PATH=" + folder.resolve("tools") + ":"
                        + Installation.packaged().resolve("bin") + ":" + System.getenv("PATH"),
                "sh",
                "-c",
                "exec 2>&1; " + script);
    }
}
